package org.beamstep.model.markup;

import java.util.Map;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;

/** XML's escapes in attribute values. */
final class Entities {
  private static final int LONGEST = 10;
  private static final Map<String, Integer> NAMED =
      Map.of(
          "amp",
          (int) '&',
          "lt",
          (int) '<',
          "gt",
          (int) '>',
          "quot",
          (int) '"',
          "apos",
          (int) '\'');

  private Entities() {}

  /** Expands references, and turns tabs and line ends into spaces as XML does. */
  static String expand(String raw, Place place) throws InputException {
    String flat = raw.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    int at = flat.indexOf('&');
    if (at < 0) {
      return flat;
    }
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (; at >= 0; at = flat.indexOf('&', done)) {
      int end = flat.indexOf(';', at);
      int character = end < 0 || end - at > LONGEST ? -1 : character(flat.substring(at + 1, end));
      if (character < 0) {
        throw new InputException(place, "an & starts no entity that XML knows; write it as &amp;");
      }
      text.append(flat, done, at).appendCodePoint(character);
      done = end + 1;
    }
    return text.append(flat, done, flat.length()).toString();
  }

  static String escape(String value) {
    StringBuilder text = new StringBuilder();
    for (int c : value.codePoints().toArray()) {
      switch (c) {
        case '&' -> text.append("&amp;");
        case '<' -> text.append("&lt;");
        case '"' -> text.append("&quot;");
        default -> {
          if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
            text.append("&#").append(c).append(';');
          } else {
            text.appendCodePoint(c);
          }
        }
      }
    }
    return text.toString();
  }

  private static int character(String name) {
    if (!name.startsWith("#")) {
      return NAMED.getOrDefault(name, -1);
    }
    long code = Numbers.parse("0" + name.substring(1)).orElse(-1);
    return name.length() > 1 && code <= Character.MAX_CODE_POINT ? (int) code : -1;
  }
}
