package org.beamstep.views.time;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beamstep.sim.Moment;
import org.beamstep.ui.Actions;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.ui.canvas.Zoomable;
import org.beamstep.views.Menus;
import org.beamstep.views.Subject;
import org.beamstep.views.Words;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The run from reset to the end of the furthest frame reached. Dragging travels. */
final class TimelineCanvas extends PaintedCanvas implements Zoomable {
  private static final int MARGIN = 10;
  private static final int SNAP = 6;
  private static final int FEWEST_CLOCKS = 16;

  private Subject subject;
  private List<Landmark> landmarks = List.of();
  private long first;

  /** 0 shows the whole run. */
  private long clocks;

  /** Holds still during a drag, which would otherwise lengthen the run under the pointer. */
  private @Nullable TimeAxis dragAxis;

  private long dragClock;

  TimelineCanvas(Composite parent, Subject subject) {
    super(parent, "Timeline");
    this.subject = subject;
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, event -> drag(event.x));
    addListener(
        SWT.MouseUp,
        event -> {
          dragAxis = null;
          redraw();
        });
    addListener(
        SWT.MouseVerticalWheel,
        event -> zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, axis().clock(event.x)));
    Menus.attach(this, this::fill);
  }

  void show(Subject next) {
    if (next.clock() != subject.clock() && dragAxis == null && !axis().contains(next.clock())) {
      first = Math.max(0, next.clock() - clocks / 2);
    }
    subject = next;
    landmarks = Landmark.of(next.snapshot());
    redraw();
  }

  @Override
  public void zoom(double factor) {
    zoom(factor, subject.clock());
  }

  @Override
  public void fit() {
    clocks = 0;
    redraw();
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    gc.setFont(laneHeight() < 18 ? smallFont() : font(0.9, SWT.NORMAL));
    new TimelinePainter(gc, theme, axis(), subject, laneHeight())
        .paint(landmarks, dragAxis == null ? subject.clock() : dragClock);
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    Optional<Landmark> landmark = landmarkAt(x, y);
    long clock = landmark.map(Landmark::clock).orElse(axis().clock(x));
    Optional<String> what =
        landmark
            .map(Landmark::text)
            .or(
                () ->
                    subject.snapshot().overview().commands().stream()
                        .filter(
                            mark ->
                                mark.clock() <= clock
                                    && clock <= subject.snapshot().overview().horizon())
                        .reduce((earlier, later) -> later)
                        .filter(mark -> mark.scriptLine() > 0)
                        .map(
                            mark ->
                                "Script line "
                                    + mark.scriptLine()
                                    + ": "
                                    + subject.command(mark.scriptLine())));
    return Words.clock(clock, subject.timing()) + what.map(text -> "\n" + text).orElse("");
  }

  @Override
  protected boolean keyPressed(Event event) {
    switch (event.keyCode) {
      case SWT.HOME -> subject.session().travelTo(Moment.RESET);
      case SWT.END -> subject.session().travelTo(subject.snapshot().overview().horizon());
      case 'n' -> neighbour(1).ifPresent(this::travel);
      case 'p' -> neighbour(-1).ifPresent(this::travel);
      default -> {
        return TravelKeys.handle(event, subject) || zoomKey(event);
      }
    }
    return true;
  }

  private void fill(IMenuManager menu) {
    for (int direction : new int[] {1, -1}) {
      String text = direction > 0 ? "&Next Mark\tN" : "&Previous Mark\tP";
      IAction action = Actions.push(text, () -> neighbour(direction).ifPresent(this::travel));
      action.setEnabled(neighbour(direction).isPresent());
      menu.add(action);
    }
    menu.add(new Separator());
    zoomActions().forEach(menu::add);
  }

  private Optional<Landmark> neighbour(int direction) {
    return landmarks.stream()
        .filter(each -> Long.signum(each.clock() - subject.clock()) == direction)
        .min(Comparator.comparingLong(each -> direction * each.clock()));
  }

  private void travel(Landmark landmark) {
    subject.session().travelTo(landmark.clock());
  }

  private TimeAxis axis() {
    TimeAxis held = dragAxis;
    int width = Math.max(1, getSize().x - 2 * MARGIN);
    if (held != null) {
      return held;
    }
    return clocks == 0
        ? new TimeAxis(0, whole(), MARGIN, width)
        : new TimeAxis(first, clocks, MARGIN, width);
  }

  private long whole() {
    long frame = subject.timing().frameClocks();
    return (Math.max(subject.clock(), subject.snapshot().overview().horizon()) / frame + 1) * frame;
  }

  private int laneHeight() {
    return Math.max(14, Math.min(28, getSize().y / 3));
  }

  private void zoom(double factor, long around) {
    TimeAxis old = axis();
    long wanted = Math.max(FEWEST_CLOCKS, (long) (old.clocks() / factor));
    double share = old.contains(around) ? (double) (around - old.first()) / old.clocks() : 0.5;
    first = Math.max(0, Math.min(whole() - wanted, around - (long) (share * wanted)));
    clocks = wanted >= whole() ? 0 : wanted;
    redraw();
  }

  private Optional<Landmark> landmarkAt(int x, int y) {
    TimeAxis axis = axis();
    return landmarks.stream()
        .filter(each -> y >= 2 * laneHeight() && Math.abs(axis.x(each.clock()) - x) <= SNAP)
        .findFirst();
  }

  private void press(Event event) {
    if (event.button != 1) {
      return;
    }
    Optional<Landmark> landmark = landmarkAt(event.x, event.y);
    if (landmark.isPresent()) {
      travel(landmark.get());
    } else {
      dragAxis = axis();
      dragClock = -1;
      drag(event.x);
    }
  }

  private void drag(int x) {
    TimeAxis axis = dragAxis;
    if (axis != null && axis.clock(x) != dragClock) {
      dragClock = axis.clock(x);
      subject.session().travelTo(dragClock);
      redraw();
    }
  }
}
