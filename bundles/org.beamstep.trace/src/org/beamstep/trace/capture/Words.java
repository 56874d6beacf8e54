package org.beamstep.trace.capture;

/** Numbers with their units, for messages. */
public final class Words {
  private Words() {}

  /** Such as "1 clock" or "2 clocks". */
  public static String count(long number, String unit) {
    return number + " " + unit + (number == 1 ? "" : "s");
  }

  /** The size of a span in lines where it is whole lines, else in clocks. */
  public static String span(long clocks, int lineClocks) {
    long size = Math.abs(clocks);
    return size > 0 && size % lineClocks == 0
        ? count(size / lineClocks, "line")
        : count(size, "clock");
  }
}
