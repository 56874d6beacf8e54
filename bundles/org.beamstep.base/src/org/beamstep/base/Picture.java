package org.beamstep.base;

import java.util.zip.CRC32;

/**
 * An image as plain data. The array is not copied.
 *
 * @param pixels row by row, 0xRRGGBB each; a reader may give {@link #TRANSPARENT}
 */
public record Picture(int width, int height, int[] pixels) {
  /** A pixel that is more than half transparent. */
  public static final int TRANSPARENT = -1;

  public int rgb(int x, int y) {
    return pixels[y * width + x];
  }

  /** The CRC-32 of the R, G, B bytes in row order. */
  public int crc() {
    CRC32 crc = new CRC32();
    byte[] row = new byte[3 * width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int rgb = rgb(x, y);
        row[3 * x] = (byte) (rgb >> 16);
        row[3 * x + 1] = (byte) (rgb >> 8);
        row[3 * x + 2] = (byte) rgb;
      }
      crc.update(row);
    }
    return (int) crc.getValue();
  }
}
