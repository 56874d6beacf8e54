package org.beamstep.trace.capture;

/** The color bits that a trace has, and the way from them to eight bits a channel. */
public final class ColorDepth {
  private final int mask;
  private final int[][] widened = new int[3][256];

  /** The mask has the top bits of each channel of 0xRRGGBB. */
  public ColorDepth(int mask) {
    this.mask = mask;
    for (int channel = 0; channel < 3; channel++) {
      int bits = bits(channel);
      for (int value = 0; value < 256; value++) {
        int wide = 0;
        for (int shift = 0; bits > 0 && shift < 8; shift += bits) {
          wide |= (value & mask >> 16 - 8 * channel) >> shift;
        }
        widened[channel][value] = wide;
      }
    }
  }

  public int mask() {
    return mask;
  }

  public boolean isFull() {
    return mask == Sample.COLOR;
  }

  /** Repeats each channel's bits, so that white stays white. */
  public int widen(int rgb) {
    return isFull()
        ? rgb
        : widened[0][rgb >> 16] << 16 | widened[1][rgb >> 8 & 0xFF] << 8 | widened[2][rgb & 0xFF];
  }

  /** Such as {@code 5:6:5}. */
  @Override
  public String toString() {
    return bits(0) + ":" + bits(1) + ":" + bits(2);
  }

  private int bits(int channel) {
    return Integer.bitCount(mask & 0xFF0000 >> 8 * channel);
  }
}
