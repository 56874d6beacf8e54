package org.beamstep.io.memory;

import java.io.IOException;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.Suggestions;

/** Xilinx coefficient files that initialize a memory. */
final class CoeParser {
  private static final String RADIX = "memory_initialization_radix";
  private static final String VECTOR = "memory_initialization_vector";

  private CoeParser() {}

  static void parse(Tokens tokens, Words words) throws IOException, InputException {
    int radix = 0;
    for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
      if (RADIX.equalsIgnoreCase(token)) {
        tokens.expect("=");
        radix = (int) tokens.number(tokens.next(), 10);
        if (radix != 2 && radix != 10 && radix != 16) {
          throw tokens.error("the radix must be 2, 10 or 16");
        }
      } else if (VECTOR.equalsIgnoreCase(token)) {
        if (radix == 0) {
          throw tokens.error(
              "the radix is not known yet; put \"" + RADIX + " = 16;\" before the vector");
        }
        tokens.expect("=");
        vector(tokens, radix, words);
      } else if (!";".equals(token)) {
        throw tokens.error(
            "unknown keyword "
                + Suggestions.quote(token)
                + Suggestions.hint(token, List.of(RADIX, VECTOR)));
      }
    }
  }

  private static void vector(Tokens tokens, int radix, Words words)
      throws IOException, InputException {
    long address = 0;
    for (String token = tokens.next();
        !token.isEmpty() && !";".equals(token);
        token = tokens.next()) {
      if (!",".equals(token)) {
        words.put(address++, token, radix, tokens);
      }
    }
  }
}
