package org.beamstep.views.screen;

import org.beamstep.base.Numbers;
import org.beamstep.base.Rect;
import org.beamstep.sim.Machine;
import org.beamstep.sim.panel.PanelLog;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.sim.timeline.Trigger;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.RasterCache;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The whole raster, a cell for each dot. */
final class ScreenCanvas extends ZoomCanvas {
  static final Symbol STALE =
      (gc, x, y, theme) -> {
        gc.setBackground(theme.warning());
        gc.fillRectangle(x - 3, y - 6, 5, 12);
      };

  private final RasterCache cache = new RasterCache(this);
  private Subject subject;
  private boolean dimming = true;

  ScreenCanvas(Composite parent, Subject subject) {
    super(parent, "Screen");
    this.subject = subject;
    setGrid(subject.timing().hTotal(), subject.timing().vTotal(), 1);
  }

  void show(Subject next) {
    subject = next;
    redraw();
  }

  void setDimming(boolean on) {
    dimming = on;
    redraw();
  }

  Rect active() {
    return new Rect(0, 0, subject.timing().hActive(), subject.timing().vActive());
  }

  @Override
  protected void paintGrid(GC gc, Projection projection, Theme theme) {
    gc.setFont(smallFont());
    Blanking.paint(gc, projection, subject.timing(), theme);
    Rect active = active();
    Projection picture =
        new Projection(
            active.width(),
            active.height(),
            projection.cellWidth(),
            projection.cellHeight(),
            projection.left(),
            projection.top());
    ScreenColors colors = new ScreenColors(subject.machine(), dimming && !subject.running());
    cache.paint(gc, picture, getClientArea(), raster -> raster.fill(colors));
    RewriteScheduler panel = subject.machine().scan().panel();
    if (panel != null) {
      paintStaleLines(gc, picture, panel.log(), theme);
    }
    for (Trigger.BeamAt at : subject.triggers(Trigger.BeamAt.class)) {
      if (projection.grid().contains(at.dot(), at.line())) {
        Symbol.BREAKPOINT.paint(
            gc, projection.x(at.dot() + 0.5), projection.y(at.line() + 0.5), theme);
      }
    }
    paintBeam(gc, projection, theme);
  }

  @Override
  protected @Nullable String describe(int dot, int line) {
    String place = "Line " + line + ", dot " + dot + ": ";
    if (!active().contains(dot, line)) {
      return place + Blanking.part(subject.timing(), dot, line);
    }
    return place
        + Numbers.formatRgb(subject.machine().screen().rgb(dot, line))
        + (dot >= ScreenColors.freshDots(subject.machine(), line)
            ? ", not yet reached in this frame"
            : "");
  }

  private void paintStaleLines(GC gc, Projection picture, PanelLog log, Theme theme) {
    gc.setBackground(theme.warning());
    Rect visible = picture.cells(getClientArea());
    for (int line = visible.y(); line < visible.bottom(); line++) {
      int first = line;
      while (line < visible.bottom() && log.staleSince(line) >= 0) {
        line++;
      }
      if (line > first) {
        Rectangle lines = picture.bounds(new Rect(0, first, 1, line - first));
        gc.fillRectangle(Math.max(0, picture.left() - 7), lines.y, 5, lines.height);
      }
    }
  }

  private void paintBeam(GC gc, Projection projection, Theme theme) {
    Machine machine = subject.machine();
    // A panel's lines come in any order, and none while it idles.
    int line = subject.spec().panel() == null ? machine.beam().line() : machine.scan().shownLine();
    if (line >= 0) {
      int x = projection.x(machine.beam().dot() + 0.5);
      int y = projection.y(line + 0.5);
      gc.setBackground(Rgb.color(Symbol.SCAN));
      gc.fillRectangle(projection.left(), y, Math.max(0, x - projection.left() - 6), 1);
      Symbol.BEAM.paint(gc, x, y, theme);
    }
  }
}
