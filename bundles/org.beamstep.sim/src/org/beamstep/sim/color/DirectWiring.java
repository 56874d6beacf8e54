package org.beamstep.sim.color;

import org.beamstep.model.display.ColorMode;

/**
 * How a 16-bit word reaches the DACs: its top bits go straight through, and the palette supplies
 * the rest. Words here are in the order green, red, blue; see {@link #reorder}.
 */
public final class DirectWiring {
  private DirectWiring() {}

  /** The color multiplexers: puts a cell of any direct mode into the order green, red, blue. */
  public static int reorder(ColorMode mode, int cell) {
    return switch (mode) {
      case RGB565 -> (cell >> 5 & 0x3F) << 10 | (cell >> 11) << 5 | cell & 0x1F;
      case RGB664 -> (cell >> 4 & 0x3F) << 10 | (cell >> 10) << 4 | cell & 0x0F;
      default -> cell;
    };
  }

  /** The bits that a direct mode has for a channel. */
  public static int width(ColorMode mode, Channel channel) {
    boolean sixSixFour = mode == ColorMode.GRB664 || mode == ColorMode.RGB664;
    return switch (channel) {
      case GREEN -> 6;
      case RED -> sixSixFour ? 6 : 5;
      case BLUE -> sixSixFour ? 4 : 5;
    };
  }

  /** The cell that has one channel at a level, and the others at 0. */
  public static int cell(ColorMode mode, Channel channel, int level) {
    boolean redFirst = mode == ColorMode.RGB565 || mode == ColorMode.RGB664;
    int blue = width(mode, Channel.BLUE);
    return switch (channel) {
      case GREEN -> level << (redFirst ? blue : 10);
      case RED -> level << (redFirst ? blue + 6 : blue);
      case BLUE -> level;
    };
  }

  static int paletteAddress(int word, int dacBits) {
    int bit5 = dacBits == 8 ? word >> 8 & 1 : any(word & 0x1E0);
    return (word >> 9 & 1) << 6 | bit5 << 5 | word & 0x1F;
  }

  /** The inputs of the three DACs, a byte each. */
  static int dacInputs(int word, int entry, int dacBits) {
    int green = word >> 10;
    int red = word >> 5 & 0x1F;
    if (dacBits == 8) {
      green = green << 2 | entry >> 8 + greenSelect(word) & 3;
      red = red << 3 | entry >> 16 + redSelect(word) & 7;
    } else {
      red = red << 1 | entry >> 16 & 1;
    }
    return red << 16 | green << 8 | entry & 0xFF;
  }

  /** With 8-bit DACs, the lower of the two palette bits that complete green. */
  static int greenSelect(int word) {
    return 2 * (2 * (word >> 15) + any(word & 0x7C00));
  }

  /** With 8-bit DACs, the lowest of the three palette bits that complete red. */
  static int redSelect(int word) {
    return 4 * any(word & 0xE0);
  }

  /** Names the wire behind one DAC input. */
  static DacBit source(
      ColorMode mode, int cell, int dacBits, Channel channel, int bit, boolean high) {
    int word = reorder(mode, cell);
    int fromTop = dacBits - 1 - bit;
    if (channel == Channel.GREEN && fromTop < 6 || channel == Channel.RED && fromTop < 5) {
      int wire = cell(mode, channel, 1 << width(mode, channel) - 1 - fromTop);
      return new DacBit(channel, bit, false, Integer.numberOfTrailingZeros(wire), high);
    }
    int select =
        dacBits == 6 || channel == Channel.BLUE
            ? 0
            : channel == Channel.RED ? redSelect(word) : greenSelect(word);
    return new DacBit(channel, bit, true, select + bit, high);
  }

  private static int any(int bits) {
    return bits == 0 ? 0 : 1;
  }
}
