package org.beamstep.io.modes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;
import org.beamstep.model.spec.TimingSpec;

/** Clocks and rates as text. */
public final class Rates {
  private static final Pattern FREQUENCY =
      Pattern.compile("(?i)(\\d{1,12}(?:\\.\\d{0,9})?(?:e\\d)?)([km]?)(?:hz)?");

  private Rates() {}

  /** With every digit that matters and no more: {@code 25.175}. */
  public static String megahertz(long hertz) {
    return BigDecimal.valueOf(hertz, 6).stripTrailingZeros().toPlainString();
  }

  /** Such as {@code 640x480, 25.175 MHz, 31.469 kHz, 59.94 Hz}. */
  public static String describe(TimingSpec timing) {
    double clock = timing.pixelClockHz();
    return String.format(
        Locale.ROOT,
        "%dx%d, %s MHz, %.3f kHz, %.2f Hz",
        timing.hActive(),
        timing.vActive(),
        megahertz(timing.pixelClockHz()),
        clock / timing.hTotal() / 1000,
        clock / timing.frameClocks());
  }

  /** Hertz from {@code 14318180}, {@code 14_318_180}, {@code 14.318 MHz} or {@code 16e6}. */
  public static long parseHertz(String text, Place place) throws InputException {
    Matcher matcher = FREQUENCY.matcher(text.replaceAll("[\\h_]", ""));
    long hertz = Numbers.parse(text).orElse(0);
    if (matcher.matches()) {
      int exponent = 3 * List.of("", "k", "m").indexOf(matcher.group(2).toLowerCase(Locale.ROOT));
      double exact = new BigDecimal(matcher.group(1)).scaleByPowerOfTen(exponent).doubleValue();
      // A small number with a fraction is megahertz without their unit.
      hertz = exact < 1000 && exact != Math.rint(exact) ? 0 : Math.round(exact);
    }
    if (hertz <= 0) {
      throw new InputException(
          place,
          Suggestions.quote(text) + " is not a frequency; write it as 14318180 or 14.318MHz");
    }
    return hertz;
  }
}
