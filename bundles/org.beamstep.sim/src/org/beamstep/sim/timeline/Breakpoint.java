package org.beamstep.sim.timeline;

/**
 * A trigger, and which of its hits stop a run.
 *
 * @param hitCount 0 for every hit; otherwise only that one, counted from reset, so that it is the
 *     same clock in both directions
 */
public record Breakpoint(Trigger trigger, int hitCount) {
  public Breakpoint(Trigger trigger) {
    this(trigger, 0);
  }
}
