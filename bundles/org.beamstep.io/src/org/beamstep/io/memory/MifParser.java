package org.beamstep.io.memory;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;

/** Intel (Altera) memory initialization files. */
final class MifParser {
  private static final List<String> KEYWORDS =
      List.of("WIDTH", "DEPTH", "ADDRESS_RADIX", "DATA_RADIX", "CONTENT");
  private static final List<String> RADIX_NAMES = List.of("BIN", "OCT", "DEC", "UNS", "HEX");
  private static final int[] RADIXES = {2, 8, 10, 10, 16};

  /** Ranges may overlap, so a short file could otherwise ask for work without end. */
  private static final int MOST_PASSES = 8;

  private final Tokens tokens;
  private final Words words;
  private int addressRadix = 16;
  private int dataRadix = 16;
  private int width;
  private long depth;
  private long stored;

  MifParser(Tokens tokens, Words words) {
    this.tokens = tokens;
    this.words = words;
  }

  void parse() throws IOException, InputException {
    for (String token = tokens.next(); !"CONTENT".equalsIgnoreCase(token); token = tokens.next()) {
      setting(token);
    }
    if (width == 0 || depth == 0) {
      throw tokens.error("give WIDTH and DEPTH, both above 0, before CONTENT");
    }
    words.sawWidth(width);
    tokens.expect("BEGIN");
    for (String token = tokens.next(); !"END".equalsIgnoreCase(token); token = tokens.next()) {
      if ("[".equals(token)) {
        range();
      } else {
        run(tokens.number(token, addressRadix));
      }
    }
  }

  private void setting(String token) throws IOException, InputException {
    String keyword = token.toUpperCase(Locale.ROOT);
    if (!KEYWORDS.contains(keyword)) {
      throw tokens.error(
          token.isEmpty()
              ? "the file ends before CONTENT BEGIN"
              : "unknown keyword " + Suggestions.quote(token) + Suggestions.hint(token, KEYWORDS));
    }
    tokens.expect("=");
    String value = tokens.next();
    switch (keyword) {
      case "WIDTH" -> width = (int) Math.min(tokens.number(value, 10), Integer.SIZE);
      case "DEPTH" -> depth = tokens.number(value, 10);
      case "ADDRESS_RADIX" -> addressRadix = radix(value);
      default -> dataRadix = radix(value);
    }
    tokens.expect(";");
  }

  private int radix(String name) throws InputException {
    int index = RADIX_NAMES.indexOf(name.toUpperCase(Locale.ROOT));
    if (index < 0) {
      throw tokens.error(
          "unknown radix " + Suggestions.quote(name) + Suggestions.hint(name, RADIX_NAMES));
    }
    return RADIXES[index];
  }

  /** {@code A : D0 D1 ...;} fills addresses from A on. */
  private void run(long first) throws IOException, InputException {
    tokens.expect(":");
    long address = first;
    for (String token = tokens.next(); !";".equals(token); token = tokens.next()) {
      put(address++, value(token), tokens.place());
    }
  }

  /** {@code [A0..A1] : D0 D1 ...;} repeats the values over the range. */
  private void range() throws IOException, InputException {
    Place place = tokens.place();
    long first = tokens.number(tokens.next(), addressRadix);
    tokens.expect(".");
    tokens.expect(".");
    long last = tokens.number(tokens.next(), addressRadix);
    tokens.expect("]");
    tokens.expect(":");
    long period = 0;
    for (String token = tokens.next(); !";".equals(token); token = tokens.next()) {
      put(first + period++, value(token), tokens.place());
    }
    if (period == 0 || first + period - 1 > last) {
      throw new InputException(
          place, "a range must ascend and have from one value to as many as it has addresses");
    }
    for (long address = first + period; address <= last; address++) {
      put(address, Integer.toUnsignedLong(words.get((int) (address - period))), place);
    }
  }

  private long value(String token) throws IOException, InputException {
    boolean negative = "-".equals(token);
    long magnitude = tokens.number(negative ? tokens.next() : token, dataRadix);
    if (magnitude >> width != 0) {
      throw tokens.error("this value has more bits than WIDTH = " + width);
    }
    return negative ? -magnitude & ((1L << width) - 1) : magnitude;
  }

  private void put(long address, long value, Place place) throws InputException {
    if (address >= depth) {
      throw new InputException(place, "address " + address + " lies beyond DEPTH = " + depth);
    }
    words.put(address, value, place);
    if (++stored > (long) MOST_PASSES * words.size() + Character.MAX_VALUE) {
      throw new InputException(
          place,
          "the ranges fill the memory more than "
              + MOST_PASSES
              + " times over; remove those that later ones replace");
    }
  }
}
