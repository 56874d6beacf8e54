package org.beamstep.base;

import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Integers and colors as people type them. */
public final class Numbers {
  private Numbers() {}

  /** Decimal or {@code 0x} hexadecimal, with an optional sign. A leading zero is not octal. */
  public static OptionalLong parse(String text) {
    String digits = text.strip();
    // Word processors turn a hyphen into a minus sign or an en dash.
    boolean negative = !digits.isEmpty() && "-\u2212\u2013".indexOf(digits.charAt(0)) >= 0;
    int at = negative || digits.startsWith("+") ? 1 : 0;
    int radix = digits.regionMatches(true, at, "0x", 0, 2) ? 16 : 10;
    long value = unsigned(digits, radix == 16 ? at + 2 : at, radix);
    return value < 0 ? OptionalLong.empty() : OptionalLong.of(negative ? -value : value);
  }

  /** {@code #RRGGBB} as 0xRRGGBB. */
  public static OptionalInt parseRgb(String text) {
    String digits = text.strip();
    long value = digits.length() == 7 && digits.charAt(0) == '#' ? unsigned(digits, 1, 16) : -1;
    return value < 0 ? OptionalInt.empty() : OptionalInt.of((int) value);
  }

  public static String formatRgb(int rgb) {
    return "#" + HexFormat.of().withUpperCase().toHexDigits(rgb, 6);
  }

  /** Such as "1 clock" or "2 clocks". */
  public static String count(long number, String unit) {
    return number + " " + unit + (number == 1 ? "" : "s");
  }

  /** -1 where there is no digit, something else than a digit, or an overflow. */
  private static long unsigned(String text, int from, int radix) {
    long value = from < text.length() ? 0 : -1;
    for (int i = from; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0 || value > (Long.MAX_VALUE - digit) / radix) {
        return -1;
      }
      value = value * radix + digit;
    }
    return value;
  }
}
