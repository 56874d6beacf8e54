package org.beamstep.cli;

import java.util.OptionalLong;
import org.beamstep.base.Numbers;
import org.beamstep.base.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Options take integers as the files do. These are classes because Java 17 crashes when it archives
 * a lambda of one of picocli's interfaces for class-data sharing.
 */
final class Converters {
  private static final class ToLong implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return parse(text);
    }
  }

  private static final class ToInteger implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      long value = parse(text);
      if (value != (int) value) {
        throw new TypeConversionException(value + " is too large");
      }
      return (int) value;
    }
  }

  private Converters() {}

  static CommandLine register(CommandLine line) {
    return line.registerConverter(int.class, new ToInteger())
        .registerConverter(Integer.class, new ToInteger())
        .registerConverter(long.class, new ToLong())
        .registerConverter(Long.class, new ToLong());
  }

  private static long parse(String text) {
    OptionalLong value = Numbers.parse(text);
    if (value.isEmpty()) {
      throw new TypeConversionException(
          Suggestions.quote(text) + " is not a whole number; write it like 31 or 0x1F");
    }
    return value.getAsLong();
  }
}
