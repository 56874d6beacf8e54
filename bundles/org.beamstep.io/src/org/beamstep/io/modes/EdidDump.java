package org.beamstep.io.modes;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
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
      Pattern.compile("^\\p{XDigit}{7,8}: ((?:\\p{XDigit}{2,8} ){1,32}) .*");
  private static final Pattern ADDRESS = Pattern.compile("0{2,4}(\\p{XDigit}{4})\\b");
  private static final Pattern FILLER = Pattern.compile("0x|[\\h,;{}]");
  private static final Pattern BYTES = Pattern.compile("\\p{XDigit}*+");

  private EdidDump() {}

  /** From the first header on; empty if there is none. */
  static byte[] bytes(String text) {
    StringBuilder digits = new StringBuilder();
    String last = "";
    boolean repeating = false;
    for (String line : text.toLowerCase(Locale.ROOT).lines().toList()) {
      Matcher address = ADDRESS.matcher(line);
      if (repeating && !last.isEmpty() && address.lookingAt()) {
        int missing = 2 * HexFormat.fromHexDigits(address.group(1)) - digits.length();
        digits.append(last.repeat(Math.max(0, missing) / last.length()));
      }
      // hexdump and od print a star for lines that repeat the one before.
      repeating = "*".equals(line.strip());
      String data = digits(line);
      if (BYTES.matcher(data).matches()) {
        digits.append(data);
        last = data;
      }
    }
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
