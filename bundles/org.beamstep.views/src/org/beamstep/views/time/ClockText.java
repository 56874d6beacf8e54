package org.beamstep.views.time;

import java.util.OptionalLong;
import org.beamstep.base.Numbers;
import org.beamstep.model.spec.TimingSpec;

/** A clock as people type it. */
public final class ClockText {
  private ClockText() {}

  /**
   * Takes a number, perhaps grouped; a signed number of clocks from {@code now}; or {@code
   * frame:line:dot}, of which the dot may be left out.
   */
  public static OptionalLong parse(String text, long now, TimingSpec timing) {
    String plain = text.replaceAll("[,_'\\h]", "");
    if (plain.contains(":")) {
      return position(plain.split(":", -1), timing);
    }
    OptionalLong number = Numbers.parse(plain);
    if (number.isEmpty() || Character.isDigit(plain.charAt(0))) {
      return number;
    }
    return number.getAsLong() > Long.MAX_VALUE - now
        ? OptionalLong.empty()
        : OptionalLong.of(Math.max(0, now + number.getAsLong()));
  }

  private static OptionalLong position(String[] parts, TimingSpec timing) {
    long[] limits = {Long.MAX_VALUE / timing.frameClocks(), timing.vTotal(), timing.hTotal()};
    long clock = 0;
    for (int i = 0; i < limits.length; i++) {
      long part = i < parts.length ? Numbers.parse(parts[i]).orElse(-1) : 0;
      if (part < 0 || part >= limits[i] || parts.length > limits.length) {
        return OptionalLong.empty();
      }
      clock = clock * limits[i] + part;
    }
    return OptionalLong.of(clock);
  }
}
