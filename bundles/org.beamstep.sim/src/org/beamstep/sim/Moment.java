package org.beamstep.sim;

/**
 * A point in a run. Commands that take no clock, such as {@code expect}, give one clock several.
 *
 * @param clock the clocks completed, which is the number of the coming one
 * @param commands the commands completed
 */
public record Moment(long clock, long commands) implements Comparable<Moment> {
  public static final Moment RESET = new Moment(0, 0);

  /** As a goal: just before a clock's edge, after all commands that take no clock. */
  public static Moment settled(long clock) {
    return new Moment(clock, Long.MAX_VALUE);
  }

  public boolean isBefore(Moment other) {
    return compareTo(other) < 0;
  }

  @Override
  public int compareTo(Moment other) {
    return clock == other.clock
        ? Long.compare(commands, other.commands)
        : Long.compare(clock, other.clock);
  }
}
