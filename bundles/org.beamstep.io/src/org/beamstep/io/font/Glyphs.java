package org.beamstep.io.font;

import org.beamstep.base.InputException;
import org.beamstep.base.Place;

/** The character generator's memory while a font is read into it. */
final class Glyphs {
  static final int COUNT = 256;

  /** A ninth column is the gap between characters, which the hardware shows as background. */
  private static final int WIDEST = 9;

  private final int height;
  private final byte[] bytes;

  Glyphs(int height) {
    this.height = height;
    bytes = new byte[COUNT * height];
  }

  int height() {
    return height;
  }

  byte[] bytes() {
    return bytes;
  }

  /** A lower font sits at the top of the cell. A larger one would lose dots. */
  void requireFit(Place place, long fontWidth, long fontHeight) throws InputException {
    if (fontWidth > WIDEST) {
      throw new InputException(
          place,
          "the font is "
              + fontWidth
              + " dots wide and the character generator has 8; use a narrower font");
    }
    if (fontHeight > height) {
      throw new InputException(
          place,
          "the font is "
              + fontHeight
              + " rows high and a cell has "
              + height
              + "; set cellHeight=\""
              + fontHeight
              + "\"");
    }
  }

  /** Ignores what lies outside the memory, as large fonts have more than 256 glyphs. */
  void set(int glyph, int row, int dots) {
    if (glyph >= 0 && glyph < COUNT && row >= 0 && row < height) {
      bytes[glyph * height + row] = (byte) dots;
    }
  }
}
