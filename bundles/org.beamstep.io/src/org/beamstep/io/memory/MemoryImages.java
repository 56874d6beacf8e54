package org.beamstep.io.memory;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import org.beamstep.base.InputException;
import org.beamstep.base.TextFiles;

/** Reads and writes the contents of a memory. */
public final class MemoryImages {
  private static final int HEAD_BYTES = 8192;
  private static final byte[] DIGITS = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);

  private MemoryImages() {}

  /**
   * The cells from address 0 to the highest that the file gives, which may be fewer than the most.
   */
  public static char[] read(Path file, int cellBits, int maxCells) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder; name a memory image");
    }
    Words words = new Words(cellBits, maxCells, "the buffer");
    try (InputStream in = Files.newInputStream(file)) {
      read(file, in, words);
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
    return words.toCells();
  }

  /**
   * Reads a file that is already in memory.
   *
   * @return whether it was raw binary
   */
  public static boolean parse(Path file, byte[] bytes, Words words) throws InputException {
    try {
      return read(file, new ByteArrayInputStream(bytes), words) == MemoryFormat.RAW;
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  /** Writes {@code $readmemh} text: one value a line, row by row. */
  public static void writeHex(
      OutputStream out, int cellBits, int width, int height, IntBinaryOperator valueAtXY)
      throws IOException {
    int digits = (cellBits + 3) / 4;
    byte[] block = new byte[(digits + 1) << 12];
    int filled = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int value = valueAtXY.applyAsInt(x, y);
        for (int digit = digits - 1; digit >= 0; digit--) {
          block[filled++] = DIGITS[value >> 4 * digit & 0xF];
        }
        block[filled++] = '\n';
        if (filled == block.length) {
          out.write(block);
          filled = 0;
        }
      }
    }
    out.write(block, 0, filled);
  }

  private static MemoryFormat read(Path file, InputStream source, Words words)
      throws IOException, InputException {
    InputStream in = new BufferedInputStream(source, HEAD_BYTES);
    in.mark(HEAD_BYTES);
    byte[] head = in.readNBytes(HEAD_BYTES);
    in.reset();
    Charset charset = TextFiles.charsetOf(head);
    MemoryFormat format = MemoryFormat.of(file, new String(head, charset));
    format.read(file, in, charset, words);
    if (words.size() == 0) {
      throw new InputException(file, "the file holds no values");
    }
    return format;
  }
}
