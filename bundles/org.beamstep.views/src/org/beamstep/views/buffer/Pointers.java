package org.beamstep.views.buffer;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.RegionSpec;
import org.beamstep.sim.buffer.ScrollController;
import org.beamstep.sim.buffer.Viewport;
import org.beamstep.sim.scan.Scan;
import org.beamstep.sim.timeline.Trigger;
import org.beamstep.sim.write.Sweep;
import org.beamstep.ui.Icons;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Paints what moves over the buffer, and the places that breakpoints watch. */
record Pointers(GC gc, Projection projection, Space space, Subject subject, Theme theme) {

  static final Symbol VIEWPORT =
      (gc, x, y, theme) -> Ink.halo(gc, new Rectangle(x - 5, y - 3, 10, 6), Rgb.color(Symbol.SCAN));

  private static final Symbol ESCAPE = Symbol.of(Icons.ESCAPED);

  /** Whether the viewport can be anywhere but over the whole buffer. */
  static boolean scrolls(Subject subject) {
    return !subject
        .machine()
        .scan()
        .scroll()
        .shown()
        .bounds()
        .contains(subject.spec().buffer().bounds());
  }

  /** The rectangles, which lie beneath the windows' names. */
  void areas() {
    if (scrolls(subject)) {
      viewports();
    }
    for (Trigger.Write write : subject.triggers(Trigger.Write.class)) {
      if (!write.area().equals(Trigger.Write.ANYWHERE)) {
        for (Rectangle box : boxes(write.area())) {
          dashed(box, theme.accent());
          Symbol.BREAKPOINT.paint(gc, box.x, box.y + box.height, theme);
        }
      }
    }
    Sweep sweep = subject.machine().sweep();
    if (sweep != null) {
      // Outside the area, so that the borders of its marks stay in sight.
      boxes(sweep.area()).forEach(box -> dashed(Ink.grow(box, 3), Rgb.color(Rgb.WHITE)));
    }
  }

  void cursors() {
    scanAddress();
    writeCursor();
  }

  void escapes(List<Rectangle> clusters) {
    for (Rectangle cluster : clusters) {
      Rectangle box = Ink.grow(cluster, 3);
      Ink.halo(gc, box, Rgb.color(Stamp.Sign.ESCAPED.rgb));
      ESCAPE.paint(gc, box.x + box.width + 4, box.y - 6, theme);
    }
  }

  /** Names the regions of a memory, whose parts are otherwise hard to tell apart. */
  void regions() {
    for (RegionSpec region : space.regions()) {
      Rectangle box = projection.bounds(region.memoryBounds());
      Ink.frame(gc, box, theme.text(), 1);
      String text = region.name() + " from " + Words.at(region.bounds().x(), region.bounds().y());
      Point size = Ink.tagSize(gc, text);
      if (size.x < box.width && size.y < box.height) {
        Ink.tag(
            gc,
            text,
            box.x + box.width - size.x - 2,
            box.y + box.height - size.y - 2,
            theme.text());
      }
    }
  }

  /** Joins a cell to the other cells of this memory that hold the same location. */
  void copies(Point cell) {
    Point location = space.location(cell.x, cell.y);
    if (location == null) {
      return;
    }
    for (Rect copy : space.cells(new Rect(location.x, location.y, 1, 1))) {
      if (!copy.contains(cell.x, cell.y)) {
        gc.setForeground(theme.accent());
        gc.setLineWidth(2);
        gc.drawLine(
            projection.x(cell.x + 0.5),
            projection.y(cell.y + 0.5),
            projection.x(copy.x() + 0.5),
            projection.y(copy.y() + 0.5));
        gc.setLineWidth(0);
        Ink.halo(gc, Ink.grow(projection.bounds(copy), 1), theme.accent());
      }
    }
  }

  private void viewports() {
    ScrollController scroll = subject.machine().scan().scroll();
    Rect shown = cells(scroll.shown());
    Rect next = cells(scroll.pending());
    if (!shown.isEmpty()) {
      Ink.halo(gc, Ink.grow(projection.bounds(shown), -2), Rgb.color(Symbol.SCAN));
    }
    if (!next.isEmpty() && !next.equals(shown)) {
      dashed(projection.bounds(next), Rgb.color(Symbol.SCAN));
    }
  }

  private Rect cells(Viewport viewport) {
    if (space.memory() == Space.VIRTUAL) {
      return viewport.bounds();
    }
    return viewport.memory() == space.memory() ? viewport.memoryBounds() : Rect.EMPTY;
  }

  private void scanAddress() {
    Scan scan = subject.machine().scan();
    Viewport viewport = scan.scroll().shown();
    Rect shown = cells(viewport);
    if (scan.de() && !shown.isEmpty()) {
      Rectangle box =
          projection.bounds(
              shown.x() + scan.shownX() - viewport.bounds().x(),
              shown.y() + scan.shownY() - viewport.bounds().y());
      // In a numbered cell it keeps to a corner, clear of the number.
      int inset = Math.min(11, box.width / 2);
      Symbol.BEAM.paint(
          gc, box.x + inset, box.y + box.height - Math.min(9, (box.height + 1) / 2), theme);
    }
  }

  private void writeCursor() {
    Sweep sweep = subject.machine().sweep();
    if (sweep == null) {
      return;
    }
    for (Rectangle box : boxes(new Rect(sweep.x(), sweep.y(), sweep.reach(1) - sweep.x(), 1))) {
      Ink.halo(gc, box, Rgb.color(Rgb.WHITE));
      Symbol.CURSOR.paint(gc, box.x + box.width / 2, box.y - 7, theme);
    }
  }

  private List<Rectangle> boxes(Rect area) {
    return space.cells(area).stream().map(projection::bounds).toList();
  }

  private void dashed(Rectangle box, Color color) {
    // Dashing the far-off parts of a magnified rectangle would take long.
    Rectangle near = box.intersection(Ink.grow(gc.getClipping(), 4));
    if (!near.isEmpty()) {
      gc.setForeground(Rgb.color(Rgb.ink(Rgb.of(color))));
      gc.setAntialias(SWT.OFF);
      gc.setLineWidth(1);
      gc.drawRectangle(near.x, near.y, near.width - 1, near.height - 1);
      gc.setForeground(color);
      gc.setLineDash(new int[] {4, 4});
      gc.drawRectangle(near.x, near.y, near.width - 1, near.height - 1);
      gc.setLineStyle(SWT.LINE_SOLID);
      gc.setAntialias(SWT.ON);
      gc.setLineWidth(0);
    }
  }
}
