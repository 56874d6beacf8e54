package org.beamstep.views.history;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamstep.base.Numbers;
import org.beamstep.debug.session.Dot;
import org.beamstep.sim.timeline.Snapshot;
import org.beamstep.ui.Query;
import org.beamstep.views.Legend;
import org.beamstep.views.Pane;
import org.beamstep.views.Subject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** Asks for a target, replays the run for it in a job, and shows the answer. */
final class HistoryPane extends Pane {
  /** An answer that comes sooner replaces the last one without an empty table between them. */
  private static final int PATIENCE_MILLIS = 120;

  private static final Pattern PLACE =
      Pattern.compile("\\(?\\s*([^\\s,;()]+)[\\s,;]+([^\\s,;()]+)\\s*\\)?");

  private final Combo kind;
  private final Text place;
  private final Link message;
  private final HistoryTable table;
  private final Legend footer;
  private final Query<Answer> query;
  private final Runnable refresh;
  private final Runnable impatience = this::showBusy;
  private Subject subject;
  private @Nullable Dot adopted;
  private @Nullable Target target;
  private @Nullable Writes known;
  private @Nullable Snapshot asked;
  private List<Legend.Item> stations = List.of();
  private boolean busy;

  HistoryPane(Composite parent, Subject first, Runnable refresh) {
    super(parent);
    this.refresh = refresh;
    subject = first;
    Composite bar = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    kind = new Combo(bar, SWT.READ_ONLY);
    kind.setItems("Location", "Screen dot");
    kind.select(0);
    place = new Text(bar, SWT.BORDER);
    place.setMessage("x,y");
    GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(place);
    message = new Link(bar, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(message);
    message.setText("Select a place in Display Buffer or Screen, or type one.");
    table = new HistoryTable(this, moment -> subject.session().travelTo(moment));
    filling(table.control());
    footer = new Legend(this);
    table.control().addListener(SWT.Selection, event -> showFooter());
    query = new Query<>(this, "Finding a pixel's history", this::showAnswer);
    query.letUserCancel(this::cancel);
    place.addListener(SWT.DefaultSelection, event -> readPlace());
    kind.addListener(SWT.Selection, event -> readPlace());
    message.addListener(SWT.Selection, event -> cancelOrRetry());
    adoptDot();
  }

  void setTarget(Target wanted) {
    target = wanted;
    asked = null;
    kind.select(wanted instanceof Target.Location ? 0 : 1);
    place.setText(wanted.x() + "," + wanted.y());
  }

  @Override
  public void show(Subject next) {
    subject = next;
    adoptDot();
    Target wanted = target;
    if (wanted == null || next.snapshot() == asked) {
      return;
    }
    asked = next.visible() ? next.snapshot() : null;
    if (next.running() || !next.visible()) {
      stop(next.running() ? "The history follows when the session suspends." : "");
      return;
    }
    Writes base = known;
    query.replace(progress -> Answer.of(next, wanted, base, progress));
    if (!busy) {
      busy = true;
      getDisplay().timerExec(PATIENCE_MILLIS, impatience);
    }
  }

  @Override
  protected Control mainControl() {
    return target == null ? place : table.control();
  }

  private void adoptDot() {
    Dot dot = subject.session().dotToExplain();
    if (dot != null && dot != adopted) {
      adopted = dot;
      choose(true, dot.x(), dot.y());
    }
  }

  private void readPlace() {
    Matcher typed = PLACE.matcher(place.getText().strip());
    boolean pair = typed.matches();
    choose(
        kind.getSelectionIndex() == 1,
        pair ? Numbers.parse(typed.group(1)).orElse(-1) : -1,
        pair ? Numbers.parse(typed.group(2)).orElse(-1) : -1);
    refresh.run();
  }

  private void choose(boolean dot, long x, long y) {
    int width = dot ? subject.timing().hActive() : subject.spec().buffer().width();
    int height = dot ? subject.timing().vActive() : subject.spec().buffer().height();
    if (x >= 0 && y >= 0 && x < width && y < height) {
      setTarget(
          dot ? new Target.ScreenDot((int) x, (int) y) : new Target.Location((int) x, (int) y));
    } else {
      target = null;
      stop("Type x,y from 0,0 to " + (width - 1) + "," + (height - 1) + ".");
    }
  }

  private void showAnswer(Answer answer) {
    settle();
    known = answer.writes();
    say(answer.summary().replace("&", "&&").replace('<', '\u2039'));
    table.show(answer.rows(), answer.subject().clock());
    stations = answer.stations();
    showFooter();
  }

  private void showFooter() {
    footer.show(Stream.concat(stations.stream(), table.verdict().stream()).toList());
  }

  private void showBusy() {
    if (!isDisposed()) {
      clear("Replaying the run... <a>Cancel</a>");
    }
  }

  private void cancelOrRetry() {
    if (busy) {
      cancel();
    } else {
      asked = null;
      refresh.run();
    }
  }

  private void cancel() {
    stop("Cancelled. <a>Try again</a>");
  }

  private void stop(String why) {
    query.abandon();
    settle();
    clear(why);
  }

  private void settle() {
    busy = false;
    getDisplay().timerExec(-1, impatience);
  }

  private void clear(String why) {
    say(why);
    table.show(List.of(), 0);
    stations = List.of();
    showFooter();
  }

  private void say(String text) {
    if (!text.equals(message.getText())) {
      message.setText(text);
    }
  }
}
