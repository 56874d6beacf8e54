package org.beamstep.sim.timeline;

import java.util.List;

/**
 * What a timeline widget marks, over the clocks that have been simulated. In a long run the marks
 * are thinned out evenly; each that is left is exact.
 *
 * @param horizon the furthest clock reached since the last edit
 * @param commands where a command that takes clocks starts, and with line 0, where the script ends
 * @param escapes clocks in which a write escapes
 */
public record Overview(
    long horizon, List<Mark> commands, List<Mark> escapes, List<Mark> failedExpects) {
  /** A clock, and the script line that is current in it. */
  public record Mark(long clock, int scriptLine) {}
}
