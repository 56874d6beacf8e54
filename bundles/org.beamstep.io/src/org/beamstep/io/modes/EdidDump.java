package org.beamstep.io.modes;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds the bytes of an EDID in the hexadecimal text that tools print. */
final class EdidDump {
  static final String HEADER = "00ffffffffffff00";

  /** An address or a log's prefix; then the text column of hexdump, and comments. */
  private static final Pattern PREFIX =
      Pattern.compile(
          "^(\\p{XDigit}{6,8}\\h+(?=\\p{XDigit}{2}\\h)|[^|]*?:\\h+(?=(0x)?\\p{XDigit}{2}))");

  private static final Pattern SUFFIX = Pattern.compile("(\\||>|//|/\\*|#).*");
  private static final Pattern XXD =
      Pattern.compile("^\\p{XDigit}{7,8}: ((?:\\p{XDigit}{4} )+) .*");
  private static final Pattern FILLER = Pattern.compile("0x|[\\h,;{}]");
  private static final Pattern BYTES = Pattern.compile("\\p{XDigit}*+");

  private EdidDump() {}

  /** From the first header on; empty if there is none. */
  static byte[] bytes(String text) {
    StringBuilder digits = new StringBuilder();
    text.toLowerCase(Locale.ROOT)
        .lines()
        .map(EdidDump::digits)
        .filter(BYTES.asMatchPredicate())
        .forEach(digits::append);
    int start = digits.indexOf(HEADER);
    return start < 0
        ? new byte[0]
        : HexFormat.of()
            .parseHex(digits.substring(start, start + (digits.length() - start) / 2 * 2));
  }

  private static String digits(String line) {
    String data = XXD.matcher(line.strip()).replaceFirst("$1");
    data = SUFFIX.matcher(PREFIX.matcher(data).replaceFirst("")).replaceFirst("");
    return FILLER.matcher(data.substring(data.indexOf('{') + 1)).replaceAll("");
  }
}
