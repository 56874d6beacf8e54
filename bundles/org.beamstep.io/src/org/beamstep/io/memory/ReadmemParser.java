package org.beamstep.io.memory;

import java.io.IOException;
import org.beamstep.base.InputException;

/** The text that Verilog's {@code $readmemh} and {@code $readmemb} read. */
final class ReadmemParser {
  private ReadmemParser() {}

  static void parse(Tokens tokens, int radix, Words words) throws IOException, InputException {
    long address = 0;
    for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
      if ("@".equals(token)) {
        address = tokens.number(tokens.next(), 16);
      } else if (":".equals(token)) {
        throw tokens.error(
            "a colon marks Intel HEX or a Unifont file, not $readmemh text; convert it to raw binary");
      } else if (isUnknown(token)) {
        address++;
      } else if (!",".equals(token)) {
        words.put(address++, token, radix, tokens);
      }
    }
  }

  /** {@code $writememh} prints this for a word that was never written. */
  private static boolean isUnknown(String token) {
    return "xXzZ".indexOf(token.charAt(0)) >= 0 && token.matches("[xXzZ_]+");
  }
}
