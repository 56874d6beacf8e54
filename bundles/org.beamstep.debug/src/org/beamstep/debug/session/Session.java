package org.beamstep.debug.session;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.beamstep.base.Progress;
import org.beamstep.debug.session.SessionListener.Change;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.script.SettingRules;
import org.beamstep.sim.timeline.Breakpoint;
import org.beamstep.sim.timeline.Snapshot;
import org.beamstep.sim.timeline.Step;
import org.beamstep.sim.timeline.Stop;
import org.beamstep.sim.timeline.Stop.Reason;
import org.beamstep.sim.timeline.Timeline;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One configuration being debugged. Any thread may call any method, and none waits for the
 * simulator, which has a thread of its own.
 *
 * <p>Steps and resumes are ignored unless it is suspended, so a held key builds up no backlog.
 * {@link #travelTo} interrupts whatever runs; so does {@link #edit}, but it waits for a journey.
 */
public final class Session {
  /** A move that ends sooner is neither shown as running nor interrupted. */
  private static final long QUICK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private static final long SNAPSHOT_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

  /** It is running from the call that starts a move until that move's end. */
  public enum State {
    RUNNING,
    SUSPENDED,
    TERMINATED
  }

  /** Where the last move ended, and where the one before it did; null before there was one. */
  public record Rest(Machine machine, @Nullable Machine before) {}

  private final IFile display;
  private final @Nullable IFile script;

  private final RunLength length;
  private final ListenerList<SessionListener> listeners = new ListenerList<>();
  private final ExecutorService simulator;
  private @Nullable Timeline timeline;
  private int unfinished;
  private boolean travelling;
  private volatile Program program;
  private volatile State state = State.SUSPENDED;
  private volatile @Nullable Rest rest;
  private volatile boolean lengthy;
  private volatile @Nullable Snapshot snapshot;
  private volatile Stop stop = Move.ARRIVED;
  private volatile List<Breakpoint> breakpoints = List.of();
  private volatile @Nullable Dot dot;

  /** Counts interruptions. A move that began under an earlier count gives up. */
  private volatile int epoch;

  /**
   * At reset, and known to nobody until {@link #start}.
   *
   * @param budget bytes of history
   */
  public Session(
      IFile display, @Nullable IFile script, Program program, RunLength length, long budget) {
    this.display = display;
    this.script = script;
    this.program = program;
    this.length = length;
    Timeline fresh = new Timeline(program, budget);
    timeline = fresh;
    snapshot = fresh.snapshot();
    simulator =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread thread = new Thread(work, "Beamstep simulator: " + display.getName());
              thread.setDaemon(true);
              return thread;
            });
  }

  public IFile display() {
    return display;
  }

  /** Null where the configuration runs just {@code init}. */
  public @Nullable IFile script() {
    return script;
  }

  /** Once terminated, just the configuration: without the script, font and images. */
  public Program program() {
    return program;
  }

  public State state() {
    return state;
  }

  /** Whether it is suspended, or has left a {@link #rest} too briefly to show as running. */
  public boolean looksSuspended() {
    return !lengthy && rest != null;
  }

  /** Null before the first move's end and once terminated. It is new before anyone is told. */
  public @Nullable Rest rest() {
    return rest;
  }

  /** The latest; null once terminated, which frees the history. */
  public @Nullable Snapshot snapshot() {
    return snapshot;
  }

  /** Why the last move ended. */
  public Stop stop() {
    return stop;
  }

  /** The dot that was last passed to {@link #explain}; a new object for each request. */
  public @Nullable Dot dotToExplain() {
    return dot;
  }

  public void addListener(SessionListener listener) {
    listeners.add(listener);
  }

  public void removeListener(SessionListener listener) {
    listeners.remove(listener);
  }

  /** Announces the session, which then suspends at reset or runs. */
  public void start(boolean stopAtReset) {
    state = State.RUNNING;
    fire(Change.STARTED);
    submit(stopAtReset ? (line, points, progress) -> Move.ARRIVED : Move.start(length), false);
  }

  /** They take effect at once, also during a move. */
  public void setBreakpoints(List<Breakpoint> wanted) {
    if (!wanted.equals(breakpoints)) {
      breakpoints = List.copyOf(wanted);
    }
  }

  public synchronized void step(Step step) {
    Snapshot from = snapshot;
    if (from != null) {
      whenSuspended(Move.step(step, from.machine()));
    }
  }

  public void stepBack(Step step) {
    whenSuspended((line, points, progress) -> line.stepBack(step, points, progress));
  }

  public void resume() {
    whenSuspended((line, points, progress) -> line.resume(length, points, progress));
  }

  public void resumeBackwards() {
    whenSuspended(Timeline::resumeBackwards);
  }

  public void runToLine(int scriptLine, boolean heedBreakpoints) {
    whenSuspended(Move.toLine(scriptLine, length, heedBreakpoints));
  }

  /** Goes to just before a clock's edge, past or future. Of several calls the last wins. */
  public void travelTo(long clock) {
    travelTo(Moment.settled(Math.max(0, clock)));
  }

  public synchronized void travelTo(Moment goal) {
    suspend();
    travelling = true;
    submit((line, points, progress) -> line.travelTo(goal, progress), true);
  }

  /**
   * Changes a register or a location, which starts a new future. No edit is dropped.
   *
   * @throws IllegalArgumentException with a message for users, if the adapter cannot take it
   */
  public synchronized void edit(Setting setting) {
    SettingRules.objection(setting, program.spec())
        .ifPresent(
            objection -> {
              throw new IllegalArgumentException(objection);
            });
    if (!travelling) {
      suspend();
    }
    submit(
        (line, points, progress) -> {
          line.edit(setting);
          return Move.ARRIVED;
        },
        false);
  }

  /** Asks the Pixel History view to show a screen dot. */
  public void explain(int x, int y) {
    dot = new Dot(x, y);
    fire(Change.EXPLAIN);
  }

  public synchronized void suspend() {
    epoch++;
  }

  public void terminate() {
    synchronized (this) {
      if (state == State.TERMINATED) {
        return;
      }
      rest = null;
      state = State.TERMINATED;
      // The Debug view holds on to terminated launches, even removed ones.
      program = new Program(program.spec(), Script.INIT_ONLY);
      timeline = null;
      snapshot = null;
      simulator.shutdownNow();
    }
    fire(Change.TERMINATED);
  }

  private synchronized void whenSuspended(Move move) {
    if (state == State.SUSPENDED) {
      travelling = false;
      submit(move, false);
    }
  }

  private synchronized void submit(Move move, boolean dispensable) {
    Timeline line = timeline;
    if (line == null) {
      return;
    }
    int begun = epoch;
    state = State.RUNNING;
    unfinished++;
    simulator.execute(
        () -> {
          try {
            finish(line, dispensable && begun != epoch ? Move.ARRIVED : run(line, move, begun));
          } catch (RuntimeException | OutOfMemoryError e) {
            terminate();
            ILog.of(Session.class).error("Debugging " + display.getName() + " has failed", e);
          }
        });
  }

  private Stop run(Timeline line, Move move, int begun) {
    long[] due = {System.nanoTime() + QUICK_NANOS};
    while (true) {
      List<Breakpoint> heeded = breakpoints;
      Progress progress =
          (done, total) -> {
            if (state == State.TERMINATED || heeded != breakpoints) {
              throw new CancellationException();
            }
            if (System.nanoTime() - due[0] >= 0) {
              if (begun != epoch) {
                throw new CancellationException();
              }
              showProgress(line.snapshot());
              due[0] = System.nanoTime() + SNAPSHOT_NANOS;
            }
          };
      Stop end = move.run(line, heeded, progress);
      if (end.reason() != Reason.SUSPENDED || begun != epoch || state == State.TERMINATED) {
        return end;
      }
    }
  }

  private void finish(Timeline line, Stop end) {
    Snapshot now = line.snapshot();
    synchronized (this) {
      if (state == State.TERMINATED) {
        return;
      }
      Rest last = rest;
      stop = end;
      rest = new Rest(now.machine(), last == null ? null : last.machine());
      lengthy = false;
      snapshot = now;
      state = --unfinished == 0 ? State.SUSPENDED : State.RUNNING;
    }
    fire(Change.SUSPENDED);
  }

  private void showProgress(Snapshot now) {
    synchronized (this) {
      if (state == State.TERMINATED) {
        return;
      }
      snapshot = now;
      lengthy = true;
    }
    fire(Change.RUNNING);
  }

  private void fire(Change change) {
    Sessions.announce(this, change);
    Sessions.tell(listeners, this, change);
  }
}
