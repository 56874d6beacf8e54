package org.beamstep.io.font;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;

/** PC Screen Fonts, versions 1 and 2. Glyphs keep their positions; a Unicode table is ignored. */
final class PsfFont {
  private static final String MAGIC_1 = "\u0036\u0004";
  private static final String MAGIC_2 = "\u0072\u00B5\u004A\u0086";
  private static final int HEADER_1 = 4;
  private static final int HEADER_2 = 32;

  private record Header(long size, long glyphs, long glyphBytes, long height, long width) {}

  private PsfFont() {}

  static boolean matches(byte[] bytes) {
    return Fonts.startsWith(bytes, MAGIC_1, MAGIC_2);
  }

  static void read(Path file, byte[] bytes, Glyphs glyphs) throws InputException {
    Header header = header(file, bytes);
    glyphs.requireFit(Place.of(file), header.width, header.height);
    long rowBytes = (header.width + 7) / 8;
    if (header.height * rowBytes == 0 || header.glyphBytes != header.height * rowBytes) {
      throw new InputException(
          file, "the PSF header is damaged: its glyph size does not match its width and height");
    }
    if (header.size + header.glyphs * header.glyphBytes > bytes.length) {
      throw new InputException(
          file,
          "the file ends before the " + header.glyphs + " glyphs that its PSF header promises");
    }
    for (int glyph = 0; glyph < Math.min(header.glyphs, Glyphs.COUNT); glyph++) {
      for (int row = 0; row < header.height; row++) {
        glyphs.set(
            glyph, row, bytes[(int) (header.size + glyph * header.glyphBytes + row * rowBytes)]);
      }
    }
  }

  private static Header header(Path file, byte[] bytes) throws InputException {
    boolean first = Fonts.startsWith(bytes, MAGIC_1);
    if (bytes.length < (first ? HEADER_1 : HEADER_2)) {
      throw new InputException(file, "the file ends inside its PSF header");
    }
    if (first) {
      int height = bytes[3] & 0xFF;
      return new Header(HEADER_1, (bytes[2] & 1) == 0 ? 256 : 512, height, height, 8);
    }
    return new Header(
        field(bytes, 2), field(bytes, 4), field(bytes, 5), field(bytes, 6), field(bytes, 7));
  }

  private static long field(byte[] bytes, int index) {
    return Integer.toUnsignedLong(
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(Integer.BYTES * index));
  }
}
