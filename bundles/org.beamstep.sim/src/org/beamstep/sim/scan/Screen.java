package org.beamstep.sim.scan;

import java.util.Arrays;
import java.util.zip.CRC32;
import org.beamstep.base.Picture;
import org.beamstep.sim.buffer.CellPlane;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The color last shown at each dot. A finished line never changes, so equal lines, and copies of
 * the screen, share their bytes.
 */
public final class Screen {
  private final int width;
  private final CrcJoiner joiner;

  /** R, G, B bytes. */
  private final byte[][] lines;

  /** The line being drawn. */
  private final byte[] drawing;

  /** A finished line that is known to equal {@link #drawing}. */
  private byte @Nullable [] sameAsDrawing;

  private int drawingLine;
  private int drawnDots;

  Screen(int width, int height) {
    this.width = width;
    joiner = new CrcJoiner(3 * width);
    lines = new byte[height][];
    Arrays.fill(lines, new byte[3 * width]);
    drawing = new byte[3 * width];
  }

  Screen(Screen original) {
    width = original.width;
    joiner = original.joiner;
    lines = original.lines.clone();
    drawing = original.drawing.clone();
    drawingLine = original.drawingLine;
    drawnDots = original.drawnDots;
  }

  /** 0xRRGGBB. */
  public int rgb(int x, int y) {
    byte[] bytes = y == drawingLine && x < drawnDots ? drawing : lines[y];
    return (bytes[3 * x] & 0xFF) << 16 | (bytes[3 * x + 1] & 0xFF) << 8 | bytes[3 * x + 2] & 0xFF;
  }

  /** Whether a line is known to show the same in both. */
  public boolean sameLine(Screen other, int y) {
    return y != drawingLine && y != other.drawingLine && Arrays.equals(lines[y], other.lines[y]);
  }

  public Picture picture() {
    int[] pixels = new int[width * lines.length];
    for (int y = 0; y < lines.length; y++) {
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] = rgb(x, y);
      }
    }
    return new Picture(width, lines.length, pixels);
  }

  /** The CRC-32 of the R, G, B bytes in row order. Lines that share their bytes are read once. */
  public int crc() {
    CRC32 line = new CRC32();
    int crc = 0;
    for (int y = 0; y < lines.length; y++) {
      if (y == 0 || lines[y] != lines[y - 1] || y == drawingLine || y - 1 == drawingLine) {
        int fresh = y == drawingLine ? 3 * drawnDots : 0;
        line.reset();
        line.update(drawing, 0, fresh);
        line.update(lines[y], fresh, 3 * width - fresh);
      }
      crc = joiner.join(crc, (int) line.getValue());
    }
    return crc;
  }

  /** The memory that this screen takes beyond what it shares with an earlier copy. */
  public long bytesBeyond(Screen other) {
    long bytes = 8L * lines.length + drawing.length;
    for (int y = 0; y < lines.length; y++) {
      boolean shared = lines[y] == other.lines[y] || y > 0 && lines[y] == lines[y - 1];
      bytes += shared ? 0 : lines[y].length + 16;
    }
    return bytes;
  }

  void put(int x, int rgb) {
    sameAsDrawing = null;
    drawing[3 * x] = (byte) (rgb >> 16);
    drawing[3 * x + 1] = (byte) (rgb >> 8);
    drawing[3 * x + 2] = (byte) rgb;
  }

  /** Draws 8-bit cells through a table of colors, and returns how many of them. */
  int lookUp(int x, CellPlane memory, int address, int cells, int[] colors) {
    sameAsDrawing = null;
    return memory.expand(address, cells, colors, drawing, 3 * x);
  }

  void fill(int x, int dots, int rgb) {
    put(x, rgb);
    CellPlane.repeat(drawing, 3 * x, 3, 3 * dots);
  }

  /** Notes that a line has been drawn up to, and without, a dot. */
  void drawn(int y, int dots) {
    drawingLine = y;
    drawnDots = dots;
    if (dots == width) {
      drawnDots = 0;
      byte[] known = sameAsDrawing;
      if (known != null) {
        lines[y] = known;
      } else if (y > 0 && Arrays.equals(drawing, lines[y - 1])) {
        lines[y] = lines[y - 1];
      } else if (!Arrays.equals(drawing, lines[y])) {
        lines[y] = drawing.clone();
      }
      sameAsDrawing = lines[y];
    }
  }
}
