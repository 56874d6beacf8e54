package org.beamstep.views.time;

import java.util.List;
import org.beamstep.sim.signal.Signal;
import org.beamstep.sim.timeline.Snapshot;
import org.beamstep.ui.Query;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.ui.canvas.Zoomable;
import org.beamstep.views.Subject;
import org.beamstep.views.Words;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Waveforms under a ruler, with each signal's name and present value at the left. */
final class WaveCanvas extends PaintedCanvas implements Zoomable {
  private static final int NAMES = 96;
  private static final int GUTTER = 164;
  private static final int RULER = 18;
  private static final int ROW = 18;
  private static final double USUAL_PIXELS = 30;
  private static final double FEWEST_PIXELS = 1 / 16.0;
  private static final double MOST_PIXELS = 96;

  private final Query<Waves> query = new Query<>(this, "Tracing signals", this::showWaves);
  private Subject subject;
  private List<Signal> signals;
  private Waves waves = Waves.NONE;
  private double pixelsPerClock = USUAL_PIXELS;
  private long first;
  private int topRow;

  WaveCanvas(Composite parent, Subject subject, List<Signal> signals) {
    super(parent, "Waveforms");
    this.subject = subject;
    this.signals = signals;
    addListener(SWT.Resize, event -> follow());
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseVerticalWheel, this::wheel);
    addListener(SWT.MouseHorizontalWheel, event -> pan(event.count));
  }

  void show(Subject next) {
    subject = next;
    follow();
  }

  void setSignals(List<Signal> wanted) {
    signals = wanted;
    topRow = 0;
    trace();
  }

  @Override
  public void zoom(double factor) {
    pixelsPerClock = Math.max(FEWEST_PIXELS, Math.min(MOST_PIXELS, pixelsPerClock * factor));
    center();
    trace();
  }

  /** Shows as many clocks as a line has. */
  @Override
  public void fit() {
    zoom((double) axis().width() / subject.timing().hTotal() / pixelsPerClock);
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    Point size = getSize();
    if (signals.isEmpty()) {
      Ink.centered(gc, "No signal is chosen. Choose Signals is on the tool bar.", getClientArea());
      return;
    }
    TimeAxis axis = axis();
    gc.setFont(smallFont());
    paintRuler(gc, theme, axis);
    int rows = Math.min(signals.size(), topRow + (size.y - RULER) / rowHeight() + 1);
    WavePainter painter = new WavePainter(gc, theme, axis, waves, subject.spec());
    for (int row = topRow; row < rows && waves != Waves.NONE; row++) {
      painter.paint(row, top(row) + 2, rowHeight() - 3);
    }
    if (axis.contains(subject.clock())) {
      int x = axis.x(subject.clock());
      int width = Math.max(2, axis.x(subject.clock() + 1) - x);
      Ink.frame(gc, new Rectangle(x, RULER - 1, width, size.y), theme.accent(), 1);
      Ink.tag(gc, Words.count(subject.clock()), x, 2, theme.accent());
    }
    gc.setBackground(theme.surface());
    gc.fillRectangle(0, 0, GUTTER - 4, size.y);
    gc.setFont(font(0.9, SWT.NORMAL));
    int lift = (rowHeight() - Ink.lineHeight(gc)) / 2;
    for (int row = topRow; row < rows; row++) {
      Signal signal = signals.get(row);
      gc.setForeground(theme.muted());
      gc.drawString(signal.label(), 6, top(row) + lift, true);
      gc.setForeground(theme.text());
      boolean idle = signal.perLane() && Signal.WRITE.read(subject.machine()) == 0;
      String value =
          WavePainter.text(
              signal, idle ? Waves.IDLE : signal.read(subject.machine()), subject.spec());
      gc.drawString(Ink.elided(gc, value, GUTTER - NAMES - 4), NAMES, top(row) + lift, true);
    }
    int hidden = signals.size() - (size.y - RULER) / rowHeight();
    if (hidden > 0) {
      int length = (size.y - RULER) * (signals.size() - hidden) / signals.size();
      gc.setBackground(theme.muted());
      gc.fillRoundRectangle(1, RULER + (size.y - RULER) * topRow / signals.size(), 3, length, 3, 3);
    }
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    int row = topRow + Math.floorDiv(y - RULER, rowHeight());
    long clock = axis().clock(x);
    if (y < RULER || row >= signals.size()) {
      return x < GUTTER ? null : Words.clock(clock, subject.timing());
    }
    Signal signal = signals.get(row);
    if (x < GUTTER || clock < waves.first() || clock >= waves.end()) {
      return signal.description()
          + (signal.perLane() && subject.spec().buffer().lanes() > 1 ? " (first lane)" : "");
    }
    return signal.label()
        + " = "
        + WavePainter.text(signal, waves.at(row, clock), subject.spec())
        + " in "
        + Words.clock(clock, subject.timing());
  }

  @Override
  protected boolean keyPressed(Event event) {
    if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      scroll(event.keyCode == SWT.ARROW_UP ? -1 : 1);
      return true;
    }
    return TravelKeys.handle(event, subject) || zoomKey(event);
  }

  private void paintRuler(GC gc, Theme theme, TimeAxis axis) {
    gc.setForeground(theme.muted());
    gc.setBackground(theme.line());
    int present = axis.x(subject.clock());
    // A number that the present clock's tag would cover in part is left out.
    int reach =
        axis.contains(subject.clock()) ? Ink.tagSize(gc, Words.count(subject.clock())).x : 0;
    for (long tick : axis.ticks(1, 100)) {
      if (axis.contains(tick)) {
        gc.fillRectangle(axis.x(tick), 2, 1, getSize().y);
        if (Math.abs(axis.x(tick) - present) >= reach) {
          gc.drawString(Words.count(tick), axis.x(tick) + 4, 2, true);
        }
      }
    }
  }

  private int rowHeight() {
    return Math.max(
        ROW - 3, Math.min(ROW + 6, (getSize().y - RULER) / Math.max(1, signals.size())));
  }

  private int top(int row) {
    return RULER + (row - topRow) * rowHeight();
  }

  private TimeAxis axis() {
    long clocks = Math.max(1, (long) Math.ceil((getSize().x - GUTTER) / pixelsPerClock));
    return new TimeAxis(
        first, clocks, GUTTER, Math.max(1, (int) Math.round(clocks * pixelsPerClock)));
  }

  /** The waves hold still while the clock moves over them, until it nears an edge. */
  private void follow() {
    long edge = axis().clocks() / 10 + 1;
    if (subject.clock() < first + edge || subject.clock() >= axis().end() - edge) {
      center();
    }
    trace();
  }

  private void center() {
    first = Math.max(0, subject.clock() - axis().clocks() / 2);
  }

  private void trace() {
    Snapshot snapshot = subject.snapshot();
    List<Signal> wanted = signals;
    if (!waves.holdFor(snapshot, wanted)) {
      waves = Waves.NONE;
    }
    TimeAxis axis = axis();
    if (subject.running()
        || !subject.visible()
        || axis.first() >= waves.first() && axis.end() <= waves.end()) {
      query.abandon();
    } else {
      // With half a view more on each side, the next recentering has its waves ready.
      long from = Math.max(0, axis.first() - axis.clocks() / 2);
      query.replace(
          progress -> Waves.of(snapshot, wanted, from, (int) (2 * axis.clocks()), progress));
    }
    redraw();
  }

  private void showWaves(Waves traced) {
    waves = traced;
    redraw();
  }

  private void press(Event event) {
    if (event.button == 1 && event.x >= GUTTER) {
      subject.session().travelTo(axis().clock(event.x));
    }
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.SHIFT) != 0) {
      pan(event.count);
    } else if (event.x < GUTTER) {
      scroll(-Integer.signum(event.count));
    } else {
      zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
    }
  }

  private void pan(int direction) {
    first = Math.max(0, first - Integer.signum(direction) * (axis().clocks() / 8 + 1));
    trace();
  }

  private void scroll(int rows) {
    int hidden = signals.size() - (getSize().y - RULER) / rowHeight();
    topRow = Math.max(0, Math.min(hidden, topRow + rows));
    redraw();
  }
}
