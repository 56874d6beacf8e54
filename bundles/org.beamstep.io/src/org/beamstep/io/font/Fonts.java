package org.beamstep.io.font;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.LocalPaths;
import org.beamstep.base.Place;
import org.beamstep.base.TextFiles;
import org.beamstep.io.memory.MemoryImages;
import org.beamstep.io.memory.Words;

/** Reads a font in any of the supported formats, gzipped or not. */
public final class Fonts {
  private static final int MAX_BYTES = 16 << 20;

  private Fonts() {}

  /**
   * 256 glyphs of {@code cellHeight} bytes: top row first, bit 7 leftmost, missing glyphs blank.
   */
  public static byte[] read(Path file, int cellHeight) throws InputException {
    byte[] bytes = gunzip(file, TextFiles.readBytes(file, MAX_BYTES, "a font"));
    Glyphs glyphs = new Glyphs(cellHeight);
    if (PsfFont.matches(bytes)) {
      PsfFont.read(file, bytes, glyphs);
    } else if ("psf".equals(LocalPaths.extension(file))) {
      throw new InputException(
          file, "not a PSF font: it starts with neither version's magic number");
    } else if (startsWith(bytes, "\1fcp", "\0\1\0\0\0", "OTTO", "wOF", "ttcf")
        && !isRomName(file)) {
      throw new InputException(
          file, "PCF, TrueType and OpenType fonts are not supported; convert it to BDF");
    } else if (BdfFont.matches(file, bytes)) {
      new BdfFont(file, glyphs).read(TextFiles.decode(bytes));
    } else {
      readRom(file, bytes, glyphs);
    }
    return glyphs.bytes();
  }

  private static boolean isRomName(Path file) {
    return List.of("bin", "rom", "raw").contains(LocalPaths.extension(file));
  }

  private static void readRom(Path file, byte[] bytes, Glyphs glyphs) throws InputException {
    Words words = new Words(Byte.SIZE, MAX_BYTES, "a font");
    int height = glyphs.height();
    if (MemoryImages.parse(file, bytes, words) && words.size() % height != 0) {
      throw new InputException(
          file,
          words.size()
              + " bytes do not divide into glyphs of "
              + height
              + " rows; set cellHeight to the bytes that the ROM has for a glyph");
    }
    for (int address = 0; address < Math.min(words.size(), Glyphs.COUNT * height); address++) {
      glyphs.set(address / height, address % height, words.get(address));
    }
  }

  private static byte[] gunzip(Path file, byte[] bytes) throws InputException {
    if (!startsWith(bytes, "\u001F\u008B\b")) {
      return bytes;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      byte[] plain = in.readNBytes(MAX_BYTES + 1);
      if (plain.length > MAX_BYTES) {
        throw new LimitException(
            Place.of(file),
            "unpacks to more than the limit of " + (MAX_BYTES >> 20) + " MB for a font");
      }
      return plain;
    } catch (IOException e) {
      throw new InputException(file, "the gzip data is damaged or cut short");
    }
  }

  static boolean startsWith(byte[] bytes, String... magics) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, Long.BYTES), StandardCharsets.ISO_8859_1);
    return Stream.of(magics).anyMatch(head::startsWith);
  }
}
