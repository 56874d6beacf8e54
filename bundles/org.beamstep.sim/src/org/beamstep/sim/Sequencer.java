package org.beamstep.sim;

import org.beamstep.sim.script.Command;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.Statement;
import org.eclipse.jdt.annotation.Nullable;

/** The place in the script: the current statement and the loops around it. */
public final class Sequencer {
  /**
   * Passes without a clock that may be repeated in one clock. Each loop needs at most one, but
   * nested loops would multiply them.
   */
  private static final int IDLE_PASSES = 64;

  /**
   * A running {@code repeat}.
   *
   * @param index of its statement
   * @param pass counted from 1
   * @param entered when the {@code repeat} line was current
   * @param passStart the clock at which this pass began
   * @param afterIdlePass whether the pass before used no clock
   */
  public record Loop(
      int index,
      long pass,
      long count,
      Moment entered,
      long passStart,
      boolean afterIdlePass,
      @Nullable Loop outer) {
    public int depth() {
      Loop around = outer;
      return around == null ? 1 : around.depth() + 1;
    }
  }

  private final Script script;
  private int index;
  private @Nullable Loop loop;
  private Moment started = Moment.RESET;
  private Moment previousStarted = Moment.RESET;
  private int idlePasses;

  Sequencer(Script script) {
    this.script = script;
  }

  Sequencer(Sequencer original) {
    script = original.script;
    index = original.index;
    loop = original.loop;
    started = original.started;
    previousStarted = original.previousStarted;
    idlePasses = original.idlePasses;
  }

  /** The statement that is running or about to; null after the script's end. */
  public @Nullable Statement statement() {
    return index < script.statements().size() ? script.statements().get(index) : null;
  }

  /** Its line; 0 after the script's end. */
  public int line() {
    Statement statement = statement();
    return statement == null ? 0 : statement.line();
  }

  /** The innermost running loop. */
  public @Nullable Loop loop() {
    return loop;
  }

  /** When the current statement became current, or when the script ended. */
  public Moment started() {
    return started;
  }

  /** When the statement before it did. */
  public Moment previousStarted() {
    return previousStarted;
  }

  /** Completes the current statement. */
  void advance(long clock) {
    idlePasses = clock == started.clock() ? idlePasses : 0;
    Command command = script.statements().get(index).command();
    Loop inner = loop;
    if (command instanceof Command.Repeat repeat) {
      if (repeat.count() == 0) {
        index = script.endOf(index);
      } else {
        loop = new Loop(index, 1, repeat.count(), started, clock, false, inner);
      }
    } else if (command instanceof Command.End && inner != null) {
      endPass(inner, clock);
    }
    index++;
    previousStarted = started;
    started = new Moment(clock, started.commands() + 1);
  }

  /**
   * After two passes that used no clock, every further one would be the same, so they are left out.
   */
  private void endPass(Loop inner, long clock) {
    boolean idle = clock == inner.passStart();
    if (inner.pass() == inner.count()
        || idle && (inner.afterIdlePass() || idlePasses++ >= IDLE_PASSES)) {
      loop = inner.outer();
    } else {
      loop =
          new Loop(
              inner.index(),
              inner.pass() + 1,
              inner.count(),
              inner.entered(),
              clock,
              idle,
              inner.outer());
      index = inner.index();
    }
  }
}
