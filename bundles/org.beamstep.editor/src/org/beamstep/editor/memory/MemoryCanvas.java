package org.beamstep.editor.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamstep.base.Rect;
import org.beamstep.editor.boxes.Box;
import org.beamstep.editor.boxes.BoxCanvas;
import org.beamstep.editor.boxes.Marks;
import org.beamstep.editor.forms.Page;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.Region;
import org.beamstep.model.edit.ElementLabels;
import org.beamstep.model.ops.MemoryOps;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The refresh memories with their regions, which are dragged within one or from one to another. */
public final class MemoryCanvas extends BoxCanvas {
  private static final int CAPTION_MARGIN = 22;

  MemoryCanvas(Composite parent, Page page) {
    super(parent, "Refresh memories", page);
    setMargin(CAPTION_MARGIN);
  }

  @Override
  protected Rect grid(Adapter adapter) {
    return Shelf.of(adapter).grid();
  }

  @Override
  protected List<Box> boxes(Adapter adapter) {
    List<Box> memories = Shelf.of(adapter).memories();
    List<Box> boxes = new ArrayList<>(memories);
    for (Box memory : memories) {
      for (Region region : ((Memory) memory.element()).getRegions()) {
        boxes.add(
            new Box(
                region,
                new Rect(
                    memory.bounds().x() + region.getMemoryX(),
                    region.getMemoryY(),
                    region.getWidth(),
                    region.getHeight()),
                Parts.name(region)));
      }
    }
    return boxes;
  }

  /** A full memory is selected by its caption, just above it. */
  @Override
  protected boolean holds(Box box, int column, int row) {
    return super.holds(box, column, box.element() instanceof Memory ? Math.max(0, row) : row);
  }

  /** A memory has no place of its own, so only its size changes. */
  @Override
  protected void place(EObject element, Rect bounds) {
    if (element instanceof Memory memory) {
      MemoryOps.resize(memory, bounds.width(), bounds.height());
    } else if (element instanceof Region region) {
      Box target = Shelf.of(Parts.adapterOf(region)).under(bounds);
      Memory memory = (Memory) target.element();
      if (region.eContainer() != memory) {
        memory.getRegions().add(region);
      }
      MemoryOps.setMemoryBounds(
          region,
          new Rect(
              Math.max(0, bounds.x() - target.bounds().x()),
              Math.max(0, bounds.y()),
              bounds.width(),
              bounds.height()));
    }
  }

  @Override
  protected String figures(Adapter adapter, Rect bounds) {
    Box memory = Shelf.of(adapter).under(bounds);
    return super.figures(
        adapter,
        new Rect(bounds.x() - memory.bounds().x(), bounds.y(), bounds.width(), bounds.height()));
  }

  @Override
  protected void paintBoxes(
      GC gc, Projection projection, Theme theme, Adapter adapter, List<Box> boxes) {
    List<Rectangle> painted = new ArrayList<>();
    for (Box box : boxes) {
      Rectangle pixels = projection.bounds(box.bounds());
      gc.setForeground(theme.text());
      if (box.element() instanceof Memory memory) {
        gc.setBackground(theme.background());
        gc.fillRectangle(pixels);
        Ink.frame(gc, Ink.grow(pixels, 1), theme.muted(), 1);
        String caption =
            gc.stringExtent(box.label()).x < pixels.width ? box.label() : Parts.name(memory);
        gc.drawString(caption, pixels.x, pixels.y - Ink.lineHeight(gc) - 3, true);
      } else {
        Color color = RegionColors.of(painted.size());
        gc.setBackground(theme.tint(color));
        gc.fillRectangle(pixels);
        Ink.frame(gc, pixels, color, 2);
        if (gc.stringExtent(box.label()).x < pixels.width && Ink.lineHeight(gc) < pixels.height) {
          Ink.centered(gc, box.label(), pixels);
        }
        painted.stream()
            .filter(pixels::intersects)
            .findFirst()
            .ifPresent(other -> Marks.hatch(gc, pixels.intersection(other), theme.error()));
        painted.add(pixels);
      }
    }
  }

  @Override
  protected @Nullable String describe(int column, int row) {
    Optional<Box> box = boxAt(column, row);
    return box.isEmpty() ? null : new ElementLabels().getText(box.get().element());
  }
}
