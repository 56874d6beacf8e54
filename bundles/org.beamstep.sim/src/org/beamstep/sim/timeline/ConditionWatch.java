package org.beamstep.sim.timeline;

import org.beamstep.sim.Machine;
import org.beamstep.sim.signal.Bounds;
import org.beamstep.sim.signal.Expression;

/** Waits for an expression to become true, passing whole spans in which its bounds settle it. */
final class ConditionWatch implements Watch {
  private static final int LONGEST_STRIDE = 1 << 16;

  private final Expression expression;
  private boolean held;

  /**
   * The span to try next. It shrinks near a hit, so that a miss costs about as much as the clocks
   * won.
   */
  private int stride = LONGEST_STRIDE;

  ConditionWatch(Expression expression) {
    this.expression = expression;
  }

  @Override
  public boolean fires(Machine machine) {
    if (machine.instant()) {
      return false;
    }
    boolean before = held;
    held = expression.holds(machine);
    return held && !before;
  }

  @Override
  public int quiet(Machine machine, int most) {
    for (int clocks = Math.min(most, stride); clocks > 1; clocks /= 4) {
      Bounds bounds = expression.over(machine, clocks);
      if (bounds.neverTrue() || bounds.alwaysTrue()) {
        stride = Math.min(LONGEST_STRIDE, 4 * Math.max(clocks, stride));
        return clocks;
      }
      stride = clocks / 4;
    }
    stride = Math.max(2, stride);
    return 1;
  }
}
