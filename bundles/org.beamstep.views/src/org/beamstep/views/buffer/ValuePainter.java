package org.beamstep.views.buffer;

import java.util.Arrays;
import java.util.Locale;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.FontSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.buffer.CellPlane;
import org.beamstep.sim.scan.CharacterGenerator;
import org.beamstep.sim.write.RangeComparator;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.Raster;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Paints the values of one region: their colors or glyphs, the hatching, and their numbers. */
final class ValuePainter implements Raster.RowColors {
  private static final int HATCH_PERIOD = 8;
  private static final int GRID_FROM = 12;

  private final Scene scene;
  private final Patch patch;
  private final CellColors colors;
  private final CellPlane plane;
  private final int stride;
  private final byte[] scratch;
  private final @Nullable CharacterGenerator font;

  /** The dots of a cell that differ: 1 by 1 unless it is a character. */
  private final Point dots;

  ValuePainter(Scene scene, Space space, Patch patch, CellColors colors) {
    this.scene = scene;
    this.patch = patch;
    this.colors = colors;
    plane = space.plane(scene.machine());
    stride = space.width();
    scratch = new byte[patch.region().bounds().width() * plane.cellBits() / Byte.SIZE];
    font = scene.machine().scan().font();
    TimingSpec timing = scene.subject().timing();
    dots = font == null ? new Point(1, 1) : new Point(timing.cellWidth(), timing.cellHeight());
  }

  /** The grid for {@link Raster}: the region alone, dot by dot. */
  Projection dotGrid() {
    Rect bounds = patch.region().bounds();
    Projection cells = patch.projection();
    return new Projection(
        bounds.width() * dots.x,
        bounds.height() * dots.y,
        cells.cellWidth() / dots.x,
        cells.cellHeight() / dots.y,
        cells.x(bounds.x()),
        cells.y(bounds.y()));
  }

  @Override
  public void read(int row, int[] columns, int[] rgb) {
    CharacterGenerator glyphs = font;
    int start = rowAddress(row / dots.y);
    if (glyphs == null) {
      readValues(start, columns, rgb);
    } else {
      for (int i = 0; i < columns.length; i++) {
        int bits = glyphs.glyphRow(plane.get(start + columns[i] / dots.x), row % dots.y);
        rgb[i] = colors.of(glyphs.color(bits, columns[i] % dots.x));
      }
    }
  }

  @Override
  public boolean sameRow(Raster.RowColors earlier, int row) {
    if (!(earlier instanceof ValuePainter other) || other.colors != colors) {
      return false;
    }
    int width = patch.region().bounds().width();
    other.plane.refresh(other.rowAddress(row / dots.y), width, scratch, 0);
    return !plane.refresh(rowAddress(row / dots.y), width, scratch, 0);
  }

  void fill(Raster raster) {
    raster.fill(this);
    if (patch.projection().cellSize() >= GRID_FROM) {
      rule(raster);
    }
  }

  /** The stripes keep their size on the screen, so they read alike at every zoom. */
  void hatch(Raster raster) {
    RangeComparator comparator = scene.comparator();
    int period = raster.scaled(HATCH_PERIOD);
    int thickness = raster.scaled(2);
    int[] columns = raster.columns(0.5);
    Arrays.setAll(columns, i -> columns[i] / dots.x);
    int[] rows = raster.rows(0.5);
    int[] pixels = raster.pixels();
    for (int y = 0; y < rows.length; y++) {
      int start = rowAddress(rows[y] / dots.y);
      for (int stripe = 0; stripe < thickness; stripe++) {
        for (int x = Math.floorMod(stripe - y, period); x < columns.length; x += period) {
          if (!comparator.passes(plane.get(start + columns[x]))) {
            int at = y * columns.length + x;
            pixels[at] = Rgb.mix(pixels[at], Rgb.ink(pixels[at]), 80);
          }
        }
      }
    }
  }

  /** Writes each value on its cell, if the cells are large enough for that. */
  void number(GC gc, PaintedCanvas canvas) {
    Projection projection = patch.projection();
    boolean hex = scene.subject().spec().color().cellBits() > 8;
    if (projection.cellWidth() < (hex ? 40 : 26) || projection.cellHeight() < 26) {
      return;
    }
    boolean roomy = projection.cellSize() >= (hex ? 60 : 44) && font == null;
    gc.setFont(roomy ? canvas.font(1.1, SWT.NORMAL) : canvas.smallFont());
    Point digit = gc.stringExtent("0");
    Rect cells = patch.locations();
    FontSpec text = scene.subject().spec().font();
    for (int y = cells.y(); y < cells.bottom(); y++) {
      for (int x = cells.x(); x < cells.right(); x++) {
        int value = plane.get(patch.region().address(x, y, stride));
        String number = hex ? String.format(Locale.ROOT, "%04X", value) : Integer.toString(value);
        int rgb = colors.of(text == null ? value : text.background());
        Rectangle box = projection.bounds(x, y);
        gc.setBackground(Rgb.color(rgb));
        gc.setForeground(Rgb.color(Rgb.ink(rgb)));
        gc.drawString(
            number,
            box.x + (box.width - digit.x * number.length()) / 2,
            box.y + (roomy ? (box.height - digit.y) / 2 : box.height - digit.y - 1));
      }
    }
  }

  private void readValues(int start, int[] columns, int[] rgb) {
    int end = columns[columns.length - 1] + 1;
    for (int i = 0; i < columns.length; ) {
      int color = colors.of(plane.get(start + columns[i]));
      int next = columns[i] + plane.runLength(start + columns[i], end - columns[i]);
      while (i < columns.length && columns[i] < next) {
        rgb[i++] = color;
      }
    }
  }

  private int rowAddress(int rowInRegion) {
    return (patch.region().memoryY() + rowInRegion) * stride + patch.region().memoryX();
  }

  private void rule(Raster raster) {
    int[] columns = raster.columns(0.5);
    int[] rows = raster.rows(0.5);
    int[] pixels = raster.pixels();
    boolean[] edges = new boolean[columns.length];
    for (int x = 1; x < columns.length; x++) {
      edges[x] = columns[x] / dots.x != columns[x - 1] / dots.x;
    }
    for (int y = 0, at = 0; y < rows.length; y++) {
      boolean edge = y > 0 && rows[y] / dots.y != rows[y - 1] / dots.y;
      for (int x = 0; x < columns.length; x++, at++) {
        if (edge || edges[x]) {
          pixels[at] = Rgb.mix(pixels[at], Rgb.ink(pixels[at]), 84);
        }
      }
    }
  }
}
