package org.beamstep.trace.pins;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.trace.vcd.TraceSignal;

/**
 * The bits of a trace that drive one pin.
 *
 * @param text as it is typed after {@code --map pin=}
 * @param bits most significant first
 */
public record Source(String text, List<Bit> bits, boolean inverted) {
  /** A bit of an identifier code's value, counted from the least significant. */
  public record Bit(int code, int position) {}

  static Source of(TraceSignal signal, boolean inverted) {
    List<Bit> bits = new ArrayList<>();
    for (TraceSignal.Part part : signal.parts()) {
      for (int position = part.width() - 1; position >= 0; position--) {
        bits.add(new Bit(part.code(), position));
      }
    }
    return new Source((inverted ? "~" : "") + signal.name(), bits, inverted);
  }

  /** The widths of red, green and blue in a packed bus; empty if there is no usual packing. */
  static List<Integer> packing(long width) {
    int third = (int) (width / 3);
    if (width == 8 || width == 16) {
      return width == 8 ? List.of(3, 3, 2) : List.of(5, 6, 5);
    }
    if (width == 32) {
      return List.of(8, 8, 8);
    }
    return width % 3 == 0 ? List.of(third, third, third) : List.of();
  }

  /** Channel 0, 1 or 2 of a packed bus. Spare bits are at the top. */
  Source channel(int channel) {
    List<Integer> widths = packing(bits.size());
    int from = bits.size() - widths.subList(channel, 3).stream().mapToInt(Integer::intValue).sum();
    return new Source(text, bits.subList(from, from + widths.get(channel)), inverted);
  }
}
