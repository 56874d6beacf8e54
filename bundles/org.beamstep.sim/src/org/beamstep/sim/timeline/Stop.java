package org.beamstep.sim.timeline;

import java.util.List;

/**
 * Why a timeline has stopped.
 *
 * @param hits the breakpoints that fired, if that is the reason
 */
public record Stop(Reason reason, List<Breakpoint> hits) {
  /** The kinds of stop. */
  public enum Reason {
    /** The step or the journey is complete. */
    ARRIVED,
    BREAKPOINT,
    END_OF_RUN,
    /** Going backwards found no breakpoint. */
    RESET,
    /** The progress monitor cancelled. The timeline is at a valid moment. */
    SUSPENDED
  }

  static Stop of(Reason reason) {
    return new Stop(reason, List.of());
  }
}
