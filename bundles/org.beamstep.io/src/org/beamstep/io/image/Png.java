package org.beamstep.io.image;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.beamstep.base.InputException;
import org.beamstep.base.Picture;
import org.beamstep.base.TextFiles;

/**
 * Reads any PNG and writes 8-bit RGB. ImageIO would start AWT, which slows every run of the command
 * line and does not mix with SWT on macOS.
 */
public final class Png {
  static final long SIGNATURE = 0x89504E470D0A1A0AL;

  private static final int MAX_BYTES = 64 << 20;
  private static final int CHUNK_BYTES = 1 << 16;
  private static final byte FILTER_UP = 2;

  private Png() {}

  /** Pixels that are more than half transparent become {@link Picture#TRANSPARENT}. */
  public static Picture read(Path file) throws InputException {
    return PngDecoder.decode(file, TextFiles.readBytes(file, MAX_BYTES, "an image"));
  }

  /** Leaves the stream open. */
  public static void write(Picture picture, OutputStream out) throws IOException {
    write(picture.width(), picture.height(), picture::rgb, out);
  }

  /** The same for a picture that would not fit in memory a second time. */
  public static void write(int width, int height, IntBinaryOperator rgbAtXY, OutputStream out)
      throws IOException {
    DataOutputStream data = new DataOutputStream(out);
    data.writeLong(SIGNATURE);
    byte[] header =
        ByteBuffer.allocate(PngHeader.BYTES)
            .putInt(width)
            .putInt(height)
            .put((byte) Byte.SIZE)
            .put((byte) PngHeader.RGB)
            .array();
    chunk(data, "IHDR", header);
    ByteArrayOutputStream pending = new ByteArrayOutputStream();
    try (OutputStream packed = new DeflaterOutputStream(pending)) {
      byte[] row = new byte[1 + 3 * width];
      for (int y = 0; y < height; y++) {
        packed.write(filter(rgbAtXY, y, row));
        if (pending.size() >= CHUNK_BYTES) {
          chunk(data, "IDAT", pending.toByteArray());
          pending.reset();
        }
      }
    }
    chunk(data, "IDAT", pending.toByteArray());
    chunk(data, "IEND", new byte[0]);
    data.flush();
  }

  /** Screens repeat rows, which this filter turns into zeros. */
  private static byte[] filter(IntBinaryOperator rgbAtXY, int y, byte[] row) {
    row[0] = FILTER_UP;
    for (int x = 0; x < row.length / 3; x++) {
      int rgb = rgbAtXY.applyAsInt(x, y);
      int above = y == 0 ? 0 : rgbAtXY.applyAsInt(x, y - 1);
      row[3 * x + 1] = (byte) ((rgb >> 16) - (above >> 16));
      row[3 * x + 2] = (byte) ((rgb >> 8) - (above >> 8));
      row[3 * x + 3] = (byte) (rgb - above);
    }
    return row;
  }

  private static void chunk(DataOutputStream out, String type, byte[] content) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(type.getBytes(StandardCharsets.US_ASCII));
    crc.update(content);
    out.writeInt(content.length);
    out.writeBytes(type);
    out.write(content);
    out.writeInt((int) crc.getValue());
  }
}
