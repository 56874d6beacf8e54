package org.beamstep.editor.windows;

import java.util.List;
import org.beamstep.base.Limits;
import org.beamstep.base.Rect;
import org.beamstep.editor.boxes.Box;
import org.beamstep.editor.boxes.Marks;
import org.beamstep.editor.forms.Page;
import org.beamstep.editor.preview.PreviewCanvas;
import org.beamstep.editor.preview.Previewer;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.edit.ElementLabels;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.color.ColorPath;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Projection;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * The windows' outlines over the picture. Page Up and Page Down raise and lower the selected one.
 */
public final class WindowCanvas extends PreviewCanvas {

  WindowCanvas(Composite parent, Page page, Previewer previewer) {
    super(parent, "Window layout", page, previewer);
  }

  @Override
  protected List<Box> boxes(Adapter adapter) {
    return adapter.getWindows().stream()
        .limit(Limits.WINDOWS)
        .map(window -> new Box(window, Sizes.bounds(window), Parts.name(window)))
        .toList();
  }

  /** The selected window is held anywhere in its frame, so that a thin shape can be dragged. */
  @Override
  protected boolean holds(Box box, int column, int row) {
    return super.holds(box, column, row)
        && (document().isSelected(box.element())
            || Specs.of((Window) box.element()).covers(column, row));
  }

  @Override
  protected void place(EObject element, Rect bounds) {
    WindowOps.setBounds((Window) element, bounds);
  }

  @Override
  protected void paintBoxes(
      GC gc, Projection projection, Theme theme, Adapter adapter, List<Box> boxes) {
    Rectangle screen = projection.bounds(projection.grid());
    if (!paintPicture(gc, projection, theme)) {
      gc.setBackground(Rgb.color(Rgb.BLACK));
      gc.fillRectangle(screen);
      ColorPath colors = new ColorPath(Specs.color(adapter));
      for (Box box : boxes) {
        WindowSpec window = Specs.of((Window) box.element());
        boolean known = window.background() >= 0 && window.background() < window.codes();
        gc.setBackground(
            known ? Rgb.color(colors.rgb(window.stored(window.background()))) : theme.muted());
        shape(gc, projection, box, true);
      }
    }

    for (Box box : boxes) {
      Marks.dashed(gc, () -> shape(gc, projection, box, false));
    }
    Marks.viewport(gc, projection, adapter);
    Marks.labels(gc, projection, boxes, document(), theme);
  }

  @Override
  protected @Nullable String describe(int column, int row) {
    return column
        + ","
        + row
        + boxAt(column, row)
            .map(box -> ": " + new ElementLabels().getText(box.element()))
            .orElse("");
  }

  @Override
  protected boolean keyPressed(Event event) {
    if (event.keyCode != SWT.PAGE_UP && event.keyCode != SWT.PAGE_DOWN) {
      return super.keyPressed(event);
    }
    document()
        .edit(Window.class, event.keyCode == SWT.PAGE_UP ? WindowOps::raise : WindowOps::lower);
    return true;
  }

  private static void shape(GC gc, Projection projection, Box box, boolean filled) {
    Window window = (Window) box.element();
    Rectangle pixels = projection.bounds(box.bounds());
    Path path = new Path(gc.getDevice());
    List<Integer> points = window.getPoints();
    if (window.getShape() == Shape.ELLIPSE) {
      path.addArc(pixels.x, pixels.y, pixels.width - 1, pixels.height - 1, 0, 360);
    } else if (window.getShape() == Shape.POLYGON && points.size() >= 2) {
      float across = (float) pixels.width / Math.max(1, window.getWidth());
      float down = (float) pixels.height / Math.max(1, window.getHeight());
      path.moveTo(pixels.x + points.get(0) * across, pixels.y + points.get(1) * down);
      for (int i = 2; i + 1 < points.size(); i += 2) {
        path.lineTo(pixels.x + points.get(i) * across, pixels.y + points.get(i + 1) * down);
      }
      path.close();
    } else {
      path.addRectangle(pixels.x, pixels.y, pixels.width - 1, pixels.height - 1);
    }
    if (filled) {
      gc.fillPath(path);
    } else {
      gc.drawPath(path);
    }
    path.dispose();
  }
}
