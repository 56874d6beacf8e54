package org.beamstep.trace.capture;

import org.beamstep.base.Numbers;

/** Numbers with their units, for messages. */
public final class Words {
  private Words() {}

  /** The size of a span in lines where it is whole lines, else in clocks. */
  public static String span(long clocks, int lineClocks) {
    long size = Math.abs(clocks);
    return size > 0 && size % lineClocks == 0
        ? Numbers.count(size / lineClocks, "line")
        : Numbers.count(size, "clock");
  }
}
