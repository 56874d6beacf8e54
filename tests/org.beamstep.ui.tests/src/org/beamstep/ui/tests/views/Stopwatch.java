package org.beamstep.ui.tests.views;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.timeline.Snapshot;
import org.beamstep.ui.Query;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PartInitException;

/**
 * Times a move from the request until the debugger's views have repainted. It sleeps only until the
 * next event, so no polling interval is in its figures.
 */
final class Stopwatch implements AutoCloseable {
  /** Times in milliseconds: by the clock on the wall, and what the UI thread computed of that. */
  record Sample(double wall, double uiThread) {}

  private static final int REST_MILLIS = 250;

  private final Display display = Display.getCurrent();
  private final List<Control> canvases = new ArrayList<>();
  private final Set<Widget> unpainted = new HashSet<>();
  private final Listener painted = event -> unpainted.remove(event.widget);
  private final IJobChangeListener waker = IJobChangeListener.onDone(event -> display.wake());

  /** Watches the views of the default perspective, each of which repaints for every move. */
  Stopwatch() throws PartInitException {
    canvases.add(Shown.canvas("screen"));
    canvases.add(Shown.canvas("dataPath"));
    canvases.add(Shown.named("timeline", "Timeline"));
    canvases.add(Shown.named("signals", "Waveforms"));
    canvases.add(Shown.canvas("buffer"));
    canvases.forEach(canvas -> canvas.addListener(SWT.Paint, painted));
    Job.getJobManager().addJobChangeListener(waker);
  }

  Sample move(Session session, Runnable move) {
    return move(session, move, () -> true);
  }

  /** The same, but on until something else has caught up too. */
  Sample move(Session session, Runnable move, BooleanSupplier caughtUp) {
    rest();
    Snapshot before = session.snapshot();
    return time(
        () -> {
          move.run();
          until(() -> session.snapshot() != before && session.state() == Session.State.SUSPENDED);
          unpainted.addAll(canvases);
          until(() -> unpainted.isEmpty() && answered());
          until(caughtUp);
        });
  }

  /** Times a question that a view answers in a job, up to the repainting of {@code answer}. */
  Sample question(Runnable ask, Control answer) {
    rest();
    return time(
        () -> {
          ask.run();
          until(() -> !display.readAndDispatch() && answered());
          answer.update();
        });
  }

  /** Times one paint of a whole picture, without waiting for the window system's next frame. */
  Sample repaint(ZoomCanvas control) {
    Image image = new Image(display, control.getSize().x, control.getSize().y);
    GC gc = new GC(image);
    try {
      // After a zoom, nothing of the last paint can be kept.
      control.zoom(2);
      control.print(gc);
      control.fit();
      return time(() -> control.print(gc));
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  @Override
  public void close() {
    Job.getJobManager().removeJobChangeListener(waker);
  }

  private static boolean answered() {
    return Job.getJobManager().find(Query.FAMILY).length == 0;
  }

  private static Sample time(Runnable work) {
    long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long start = System.nanoTime();
    work.run();
    return new Sample(
        (System.nanoTime() - start) / 1e6,
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu) / 1e6);
  }

  /** The pause between two key presses, in which Eclipse's Debug and Variables views catch up. */
  private void rest() {
    boolean[] over = {false};
    display.timerExec(REST_MILLIS, () -> over[0] = true);
    until(() -> over[0]);
  }

  private void until(BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      if (!display.readAndDispatch() && !done.getAsBoolean()) {
        display.sleep();
      }
    }
  }
}
