package org.beamstep.ui.canvas;

import java.util.Arrays;
import org.beamstep.ui.Rgb;

/** Scales rows of cells to lines of pixels, from the top down. It reads no cell twice. */
final class LineSampler {
  private final Raster.RowColors colors;
  private final int[] columns;
  private final int[] cells;

  /** For each pixel, where its two samples are in {@link #columns}. */
  private final int[] samples;

  private final int[] line;
  private final int[] blend;
  private int row = -1;

  /** Takes the columns of each pixel's left and right sample. */
  LineSampler(Raster.RowColors colors, int[] lefts, int[] rights) {
    this.colors = colors;
    line = new int[lefts.length];
    blend = new int[lefts.length];
    samples = new int[2 * lefts.length];
    int[] distinct = new int[samples.length];
    int count = 0;
    for (int i = 0; i < samples.length; i++) {
      int column = (i % 2 == 0 ? lefts : rights)[i / 2];
      if (count == 0 || column != distinct[count - 1]) {
        distinct[count++] = column;
      }
      samples[i] = count - 1;
    }
    columns = Arrays.copyOf(distinct, count);
    cells = new int[count];
  }

  /** The average of two rows. The next call overwrites it. */
  int[] between(int top, int bottom) {
    read(top);
    if (bottom == top) {
      return line;
    }
    System.arraycopy(line, 0, blend, 0, line.length);
    read(bottom);
    for (int x = 0; x < line.length; x++) {
      blend[x] = Rgb.average(blend[x], line[x]);
    }
    return blend;
  }

  private void read(int wanted) {
    if (wanted != row) {
      row = wanted;
      colors.read(row, columns, cells);
      for (int x = 0; x < line.length; x++) {
        line[x] = Rgb.average(cells[samples[2 * x]], cells[samples[2 * x + 1]]);
      }
    }
  }
}
