package org.beamstep.cli;

import org.beamstep.base.Numbers;
import org.beamstep.base.Suggestions;
import picocli.CommandLine.TypeConversionException;

/** Options take integers as the files do. */
final class Converters {
  private Converters() {}

  static long whole(String text) {
    return Numbers.parse(text)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    Suggestions.quote(text) + " is not a whole number; write it like 31 or 0x1F"));
  }

  static int integer(String text) {
    long value = whole(text);
    if (value != (int) value) {
      throw new TypeConversionException(value + " is too large");
    }
    return (int) value;
  }
}
