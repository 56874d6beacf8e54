package org.beamstep.sim.timeline;

import java.util.EnumSet;
import java.util.Set;
import org.beamstep.base.Rect;
import org.beamstep.sim.signal.Expression;
import org.beamstep.sim.write.Outcome;

/**
 * What a breakpoint waits for. A run stops just before the edge of the clock in which it happens,
 * so the signals show it, and one step stores it.
 */
public sealed interface Trigger {
  /** The command on a script line becomes current. */
  record ScriptLine(int line) implements Trigger {}

  /** The beam is at a dot of a line, in one frame or, with {@link #ANY_FRAME}, in each. */
  record BeamAt(long frame, int line, int dot) implements Trigger {
    public static final long ANY_FRAME = -1;
  }

  /** A beat has one of these outcomes within a rectangle of the virtual screen. */
  record Write(Rect area, Set<Outcome> outcomes) implements Trigger {
    public static final Rect ANYWHERE = new Rect(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** A value is stored, by a task or by {@code init}. */
    public static Write written(Rect area) {
      return new Write(area, EnumSet.complementOf(EnumSet.of(Outcome.PROTECTED)));
    }

    public static Write refused(Rect area) {
      return new Write(area, EnumSet.of(Outcome.PROTECTED));
    }

    public static Write escape(Rect area) {
      return new Write(area, EnumSet.of(Outcome.ESCAPE));
    }
  }

  /** The scan starts a frame from another refresh memory. */
  record MemorySwitch() implements Trigger {}

  /** A beat offers a panel a line and finds the FIFO full. */
  record DroppedLine() implements Trigger {}

  /**
   * An expression becomes true: it holds in this clock, in some lane, and did not in the one
   * before.
   */
  record Condition(Expression expression) implements Trigger {}

  /** The current command is an {@code expect} that does not hold. */
  record FailedExpect() implements Trigger {}
}
