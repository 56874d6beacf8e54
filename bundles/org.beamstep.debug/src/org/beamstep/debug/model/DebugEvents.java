package org.beamstep.debug.model;

import java.util.concurrent.TimeUnit;
import org.beamstep.debug.session.SessionListener.Change;
import org.beamstep.sim.timeline.Stop;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IStackFrame;

/**
 * Turns a session's changes into debug events. Eclipse's views start afresh at each event, so a
 * held key would keep them from ever finishing: they hear of its steps a few times a second.
 */
final class DebugEvents {
  private static final long PACE_MILLIS = 200;

  /** Lets the pictures repaint before the trees take the UI thread. */
  private static final long HEAD_START_MILLIS = 30;

  private final AdapterTarget target;
  private final ScriptThread thread;
  private final Job catchUp;
  private Change last = Change.STARTED;
  private long firedAt;
  private long steppedAt;
  private int lineShown;
  private int stepsUntold;

  DebugEvents(AdapterTarget target, ScriptThread thread) {
    this.target = target;
    this.thread = thread;
    catchUp = Job.createSystem("Showing a step", (IProgressMonitor monitor) -> catchUp());
  }

  synchronized void translate(Change change) {
    if (change == Change.EXPLAIN || last == Change.TERMINATED) {
      return;
    }
    switch (change) {
      case STARTED -> fire(new DebugEvent(target, DebugEvent.CREATE));
      case RUNNING -> running();
      case SUSPENDED -> suspended();
      default -> {
        catchUp.cancel();
        thread.forget();
        fire(
            new DebugEvent(thread, DebugEvent.TERMINATE),
            new DebugEvent(target, DebugEvent.TERMINATE));
      }
    }
    last = change;
  }

  private void running() {
    if (last != Change.RUNNING) {
      fire(new DebugEvent(thread, DebugEvent.RESUME, DebugEvent.CLIENT_REQUEST));
    } else if (now() - firedAt >= PACE_MILLIS) {
      fire(relabel(target));
    }
  }

  private void suspended() {
    steppedAt = now();
    if (target.session().stop().reason() == Stop.Reason.BREAKPOINT) {
      fireSuspend(DebugEvent.BREAKPOINT);
    } else if (last != Change.SUSPENDED) {
      fireSuspend(DebugEvent.CLIENT_REQUEST);
    } else {
      stepsUntold++;
      catchUp.schedule(Math.max(HEAD_START_MILLIS, firedAt + PACE_MILLIS - steppedAt));
    }
  }

  private synchronized void catchUp() {
    IStackFrame top = thread.getTopStackFrame();
    if (last != Change.SUSPENDED || top == null) {
      return;
    }
    boolean held = stepsUntold > 1 && now() - steppedAt < PACE_MILLIS / 2;
    if (held && thread.line() == lineShown) {
      // A suspend event would mark the same script line anew, which blinks.
      fire(new DebugEvent(top, DebugEvent.CHANGE, DebugEvent.CONTENT), relabel(target));
      catchUp.schedule(PACE_MILLIS);
    } else {
      fireSuspend(DebugEvent.STEP_END);
    }
  }

  private void fireSuspend(int detail) {
    lineShown = thread.line();
    DebugEvent stack =
        thread.getStackFrames().length > 1
            ? new DebugEvent(thread, DebugEvent.CHANGE, DebugEvent.CONTENT)
            : relabel(thread);
    fire(new DebugEvent(thread, DebugEvent.SUSPEND, detail), stack, relabel(target));
  }

  private void fire(DebugEvent... events) {
    firedAt = now();
    stepsUntold = 0;
    DebugPlugin plugin = DebugPlugin.getDefault();
    if (plugin != null) {
      plugin.fireDebugEventSet(events);
    }
  }

  private static DebugEvent relabel(SessionElement element) {
    return new DebugEvent(element, DebugEvent.CHANGE, DebugEvent.STATE);
  }

  private static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
