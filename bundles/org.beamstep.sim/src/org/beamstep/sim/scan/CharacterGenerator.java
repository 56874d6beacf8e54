package org.beamstep.sim.scan;

import org.beamstep.model.spec.FontSpec;

/** Turns a character code and a raster into dots. It has no state. */
public final class CharacterGenerator {
  private final FontSpec spec;
  private final int cellHeight;
  private final byte[] glyphs;

  /** Takes {@code cellHeight} bytes a glyph, top row first. */
  public CharacterGenerator(FontSpec spec, int cellHeight, byte[] glyphs) {
    this.spec = spec;
    this.cellHeight = cellHeight;
    this.glyphs = glyphs;
  }

  /** One row of a glyph, bit 7 leftmost. A glyph that the font lacks is blank. */
  public int glyphRow(int code, int raster) {
    int at = code * cellHeight + raster;
    return at < glyphs.length ? glyphs[at] & 0xFF : 0;
  }

  /** The palette index of one dot of that row. */
  public int color(int glyphRow, int dotInCell) {
    return dotInCell < 8 && (glyphRow << dotInCell & 0x80) != 0
        ? spec.foreground()
        : spec.background();
  }
}
