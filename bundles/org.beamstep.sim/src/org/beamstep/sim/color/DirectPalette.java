package org.beamstep.sim.color;

import org.beamstep.model.display.ColorMode;
import org.beamstep.model.spec.ColorSpec;

/** The palette entries that make the direct wiring fill in each channel's missing low bits. */
final class DirectPalette {
  static final int ENTRIES = 128;

  private final ColorSpec spec;
  private final ColorMode mode;

  DirectPalette(ColorSpec spec, ColorMode mode) {
    this.spec = spec;
    this.mode = mode;
  }

  /**
   * An entry serves all the words that address it. Each field is set from one word that selects
   * that field; the wiring is such that the others which select it need the same bits.
   */
  int entry(int address) {
    int word = (address >> 5) << 8 | address & 0x1F;
    int blue = level(Channel.BLUE, word);
    if (spec.dacBits() == 6) {
      return (level(Channel.RED, word) & 1) << 16 | blue;
    }
    int red = 0;
    for (int sample : new int[] {word, word | 0x20}) {
      red |= (level(Channel.RED, sample) & 7) << DirectWiring.redSelect(sample);
    }
    int green = 0;
    for (int sample : new int[] {0x0000, 0x0400, 0x8000, 0x8400}) {
      green |= (level(Channel.GREEN, sample) & 3) << DirectWiring.greenSelect(sample);
    }
    return red << 16 | green << 8 | blue;
  }

  /** What a DAC should receive for a word. */
  private int level(Channel channel, int word) {
    int width = DirectWiring.width(mode, channel);
    int position = channel == Channel.GREEN ? 10 : channel == Channel.RED ? 10 - width : 0;
    int value = word >> position & (1 << width) - 1;
    int missing = spec.dacBits() - width;
    int low =
        switch (spec.missingBits()) {
          case CONSTANT -> spec.constant();
          case GAMMA -> value == 0 ? 0 : -1;
          case UNIFORM -> value >> width - missing | (spec.dacBits() == 8 && value != 0 ? 1 : 0);
        };
    return value << missing | low & (1 << missing) - 1;
  }
}
