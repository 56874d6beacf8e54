package org.beamstep.editor.memory;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.editor.boxes.Box;
import org.beamstep.editor.boxes.Marks;
import org.beamstep.editor.forms.Page;
import org.beamstep.editor.preview.PreviewCanvas;
import org.beamstep.editor.preview.Previewer;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Region;
import org.beamstep.model.ops.MemoryOps;
import org.beamstep.model.ops.ViewportPositions;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** Regions on the virtual screen. Hatched: where the viewport's top left corner finds no region. */
public final class RegionCanvas extends PreviewCanvas {
  private static final int VEIL_ALPHA = 110;
  private static final int MOST_HATCHED = 500;

  RegionCanvas(Composite parent, Page page, Previewer previewer) {
    super(parent, "Regions on the virtual screen", page, previewer);
  }

  @Override
  protected List<Box> boxes(Adapter adapter) {
    return Parts.regions(adapter).stream()
        .map(region -> new Box(region, Sizes.bounds(region), Parts.name(region)))
        .toList();
  }

  /** Regions overlap by design, and have no order of priority. */
  @Override
  protected boolean prefersSelected() {
    return true;
  }

  /** Neighbours must share a viewport, so that is a place to snap to. */
  @Override
  protected List<Rect> guides(Adapter adapter, Rect other) {
    Rect viewport = Sizes.viewport(adapter);
    return List.of(
        other,
        new Rect(
            other.x() + viewport.width(),
            other.y() + viewport.height(),
            other.width() - 2 * viewport.width(),
            other.height() - 2 * viewport.height()));
  }

  @Override
  protected void place(EObject element, Rect bounds) {
    Region region = (Region) element;
    MemoryOps.setBounds(region, bounds);
    MemoryOps.fitIntoScreen(region);
  }

  @Override
  protected void paintBoxes(
      GC gc, Projection projection, Theme theme, Adapter adapter, List<Box> boxes) {
    Rectangle screen = projection.bounds(projection.grid());
    boolean pictured = paintPicture(gc, projection, theme);
    gc.setBackground(theme.background());
    gc.setAlpha(pictured ? VEIL_ALPHA : 255);
    gc.fillRectangle(screen);
    gc.setAlpha(255);

    if (!Parts.memories(adapter).isEmpty()) {
      List<Rect> regions = boxes.stream().map(Box::bounds).toList();
      ViewportPositions.uncovered(projection.grid(), Sizes.viewport(adapter), regions).stream()
          .limit(MOST_HATCHED)
          .forEach(gap -> Marks.hatch(gc, projection.bounds(gap), theme.error()));
    }
    Marks.viewport(gc, projection, adapter);
    for (int i = 0; i < boxes.size(); i++) {
      // Every other frame is set in, so that shared edges can be told apart.
      Ink.frame(
          gc,
          Ink.grow(projection.bounds(boxes.get(i).bounds()), -3 * (i % 2)),
          RegionColors.of(i),
          2);
    }
    Marks.labels(gc, projection, boxes, document(), theme);
  }

  @Override
  protected @Nullable String describe(int column, int row) {
    return document()
        .model()
        .map(
            adapter -> {
              Rect viewport =
                  new Rect(
                      column,
                      row,
                      Sizes.viewport(adapter).width(),
                      Sizes.viewport(adapter).height());
              String at = column + "," + row;
              if (Parts.memories(adapter).isEmpty() || !Sizes.screen(adapter).contains(viewport)) {
                return at;
              }
              List<String> holders =
                  boxes(adapter).stream()
                      .filter(box -> box.bounds().contains(viewport))
                      .map(Box::label)
                      .toList();
              return "A viewport at "
                  + at
                  + " lies in "
                  + (holders.isEmpty() ? "no region" : String.join(", ", holders));
            })
        .orElse(null);
  }
}
