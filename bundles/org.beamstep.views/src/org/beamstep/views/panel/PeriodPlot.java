package org.beamstep.views.panel;

import org.beamstep.sim.panel.PanelLog;
import org.beamstep.sim.panel.Period;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.Rulers;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.canvas.Zoomable;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The line sent in each of the latest periods: time runs to the right, the lines downwards. */
final class PeriodPlot extends PaintedCanvas implements Zoomable {
  static final Symbol REFRESH =
      (gc, x, y, theme) -> {
        gc.setBackground(theme.accent());
        gc.fillRectangle(x - 1, y - 1, 3, 3);
      };
  static final Symbol REWRITE = (gc, x, y, theme) -> Symbol.diamond(gc, x, y, 4, theme.good());
  static final Symbol IDLE =
      (gc, x, y, theme) -> {
        gc.setBackground(theme.muted());
        gc.fillRectangle(x, y - 3, 1, 7);
      };
  static final Symbol STALE =
      (gc, x, y, theme) -> {
        gc.setBackground(theme.tint(theme.warning()));
        gc.fillRectangle(x - 8, y - 4, 12, 8);
        gc.setBackground(theme.warning());
        gc.fillRectangle(x + 4, y - 4, 4, 8);
      };

  private static final int LEFT = 34;
  private static final int RIGHT = 12;
  private static final int TOP = 8;
  private static final int BOTTOM = 30;
  private static final int FEWEST = 16;

  private Subject subject;
  private int periods;

  PeriodPlot(Composite parent, Subject subject) {
    super(parent, "Lines sent in each period");
    this.subject = subject;
    periods = Math.min(PanelLog.PERIODS, Math.max(FEWEST, 2 * subject.timing().vTotal()));
    addListener(SWT.MouseDoubleClick, event -> travelTo(periodAt(event.x)));
    addListener(SWT.MouseVerticalWheel, event -> zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP));
  }

  static String describe(Period period) {
    return switch (period.kind()) {
      case REFRESH -> "line " + period.line() + ", next in the refresh";
      case REWRITE -> "line " + period.line() + ", from the FIFO after a write";
      case IDLE -> "idle, since the FIFO is empty";
    };
  }

  void show(Subject next) {
    subject = next;
    redraw();
  }

  @Override
  public void zoom(double factor) {
    periods = (int) Math.max(FEWEST, Math.min(PanelLog.PERIODS, periods / factor));
    redraw();
  }

  @Override
  public void fit() {
    zoom((double) periods / log().periods());
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    Projection plot = plot();
    Rectangle area = plot.bounds(plot.grid());
    gc.setFont(smallFont());
    paintStale(gc, plot, theme);
    paintAxes(gc, plot, theme);
    long first = first();
    for (long number = first; number < log().periods(); number++) {
      Period period = log().period(number);
      int x = plot.x(number - first + 0.5);
      switch (period.kind()) {
        case REFRESH -> REFRESH.paint(gc, x, plot.y(period.line() + 0.5), theme);
        case REWRITE -> REWRITE.paint(gc, x, plot.y(period.line() + 0.5), theme);
        case IDLE -> IDLE.paint(gc, x, area.y + area.height + 7, theme);
      }
    }
    gc.setBackground(theme.text());
    gc.fillRectangle(plot.x(log().periods() - first), area.y, 1, area.height);
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    long number = periodAt(x);
    int line = plot().row(y);
    long since = line >= 0 && line < plot().rows() ? log().staleSince(line) : -1;
    return "Period "
        + Words.count(number)
        + ": "
        + describe(log().period(number))
        + (since < 0
            ? ""
            : "\nLine "
                + line
                + " has been stale for "
                + Words.time(subject.clock() - since, subject.timing()))
        + "\nDouble-click to travel there";
  }

  @Override
  protected boolean keyPressed(Event event) {
    Point arrow = ZoomCanvas.arrow(event);
    if (arrow != null && arrow.x != 0) {
      travelTo(log().periods() - 1 + arrow.x);
      return true;
    }
    return zoomKey(event);
  }

  /** A bar from each waiting write up to the present. */
  private void paintStale(GC gc, Projection plot, Theme theme) {
    int now = plot.x(log().periods() - first());
    int painted = -1;
    for (int line = 0; line < plot.rows(); line++) {
      long since = log().staleSince(line);
      Rectangle row = plot.bounds(0, line);
      if (since >= 0 && row.y > painted) {
        painted = row.y;
        int from = plot.x(Math.max(0, since / subject.timing().hTotal() - first()));
        gc.setBackground(theme.tint(theme.warning()));
        gc.fillRectangle(from, row.y, now - from, row.height);
        gc.setBackground(theme.warning());
        gc.fillRectangle(now + 2, row.y, 5, row.height);
      }
    }
  }

  private void paintAxes(GC gc, Projection plot, Theme theme) {
    Rectangle area = plot.bounds(plot.grid());
    Ink.frame(gc, Ink.grow(area, 1), theme.line(), 1);
    gc.setForeground(theme.muted());
    long step = Rulers.roundStep(28 / plot.cellHeight());
    for (long line = 0; line < plot.rows(); line += step) {
      Ink.centered(gc, Long.toString(line), new Rectangle(0, plot.y(line + 0.5), LEFT - 2, 0));
    }
    step = Rulers.roundStep(90 / plot.cellWidth());
    long first = first();
    long tick = (first + step - 1) / step * step;
    for (String prefix = "period "; tick < first + periods; tick += step, prefix = "") {
      int x = plot.x(tick - first);
      gc.fillRectangle(x, area.y + area.height, 1, BOTTOM - 4);
      String number = prefix + Words.count(tick);
      if (x + 3 + gc.stringExtent(number).x <= getSize().x) {
        gc.drawString(number, x + 3, area.y + area.height + 13, true);
      }
    }
  }

  private PanelLog log() {
    return PanelPane.scheduler(subject).log();
  }

  private long first() {
    return Math.max(0, log().periods() - periods);
  }

  private Projection plot() {
    int lines = subject.timing().vActive();
    double width = Math.max(1, getSize().x - LEFT - RIGHT);
    double height = Math.max(1, getSize().y - TOP - BOTTOM);
    return new Projection(periods, lines, width / periods, height / lines, LEFT, TOP);
  }

  private long periodAt(int x) {
    return Math.min(log().periods() - 1, first() + Math.max(0, plot().column(x)));
  }

  private void travelTo(long period) {
    subject.session().travelTo(period * subject.timing().hTotal());
  }
}
