package org.beamstep.ui.canvas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import org.beamstep.base.Picture;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The device pixels that the visible part of a grid covers. Only they are ever computed, so a paint
 * costs the same for an 8K grid as for a small one.
 */
public final class Raster {
  /** Gives the colors of some cells of one row. */
  @FunctionalInterface
  public interface RowColors {
    /** Sets {@code rgb[i]} to the color of the cell in column {@code columns[i]}. */
    void read(int row, int[] columns, int[] rgb);

    /** Whether a row is known to be as an earlier paint read it, so that its pixels can stay. */
    default boolean sameRow(RowColors earlier, int row) {
      return false;
    }
  }

  /** What {@link #fill(RowColors)} gave, before anything was drawn over it. */
  private record Ground(RowColors colors, int[] pixels) {}

  private static final PaletteData XRGB = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

  private final Projection projection;
  private final Rectangle area;
  private final double density;
  private final int width;
  private final int height;
  private final int[] pixels;
  private @Nullable Ground ground;

  private Raster(Projection projection, Rectangle area, double density) {
    this.projection = projection;
    this.area = area;
    this.density = density;
    width = (int) Math.round(area.width * density);
    height = (int) Math.round(area.height * density);
    pixels = new int[width * height];
  }

  /** {@code earlier} has the same projection, area and zoom. */
  static Raster of(
      Projection projection,
      Rectangle area,
      int zoom,
      @Nullable Raster earlier,
      Consumer<Raster> shader) {
    Raster raster = new Raster(projection, area, zoom / 100.0);
    raster.ground = earlier == null ? null : earlier.ground;
    shader.accept(raster);
    return raster;
  }

  static Rectangle visible(Projection projection, Rectangle clip) {
    return projection.grid().isEmpty()
        ? new Rectangle(0, 0, 0, 0)
        : projection.bounds(projection.grid()).intersection(clip);
  }

  /** Lets {@code shader} color the grid's pixels within {@code clip}, and draws them. */
  public static void paint(GC gc, Projection projection, Rectangle clip, Consumer<Raster> shader) {
    Rectangle area = visible(projection, clip);
    if (area.isEmpty()) {
      return;
    }
    ImageDataProvider provider =
        zoom -> of(projection, area, zoom, null, shader).toImageData(0, area.height);
    Image image = new Image(gc.getDevice(), provider);
    try {
      gc.drawImage(image, area.x, area.y);
    } finally {
      image.dispose();
    }
  }

  /** Draws a picture that has one pixel for each cell of the grid. */
  public static void paint(GC gc, Projection projection, Rectangle clip, Picture picture) {
    paint(gc, projection, clip, raster -> raster.fill(colors(picture)));
  }

  public static RowColors colors(Picture picture) {
    return (row, columns, rgb) -> {
      for (int i = 0; i < columns.length; i++) {
        rgb[i] = picture.rgb(columns[i], row);
      }
    };
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Device pixels to one pixel of the canvas: 2 at a scale of 200%. */
  public double density() {
    return density;
  }

  /** The colors, as 0xRRGGBB in row order, for the shader to change. */
  public int[] pixels() {
    return pixels;
  }

  /** The column at each pixel, taken {@code offset} (0 to 1) of the way across the pixel. */
  public int[] columns(double offset) {
    return cells(
        width, area.x - projection.left(), projection.cellWidth(), projection.columns(), offset);
  }

  /** The row at each pixel, taken {@code offset} (0 to 1) of the way down the pixel. */
  public int[] rows(double offset) {
    return cells(
        height, area.y - projection.top(), projection.cellHeight(), projection.rows(), offset);
  }

  /** Colors each pixel from four samples, so that thin strokes survive zooming out. */
  public void fill(RowColors colors) {
    LineSampler lines = new LineSampler(colors, columns(0.25), columns(0.75));
    int[] tops = rows(0.25);
    int[] bottoms = rows(0.75);
    Ground before = ground;
    int[] plain = before == null ? new int[pixels.length] : before.pixels();
    boolean same = false;
    for (int y = 0; y < height; y++) {
      if (before != null && (y == 0 || tops[y] != tops[y - 1] || bottoms[y] != bottoms[y - 1])) {
        same =
            colors.sameRow(before.colors(), tops[y])
                && (tops[y] == bottoms[y] || colors.sameRow(before.colors(), bottoms[y]));
      }
      if (!same) {
        System.arraycopy(lines.between(tops[y], bottoms[y]), 0, plain, y * width, width);
      }
    }
    System.arraycopy(plain, 0, pixels, 0, pixels.length);
    ground = new Ground(colors, plain);
  }

  /** Colors a rectangle that is given in the canvas's coordinates. */
  public void fill(int x, int y, int across, int down, int rgb) {
    int left = Math.max(0, scaled(x - area.x));
    int right = Math.min(width, scaled(x + across - area.x));
    int bottom = Math.min(height, scaled(y + down - area.y));
    for (int row = Math.max(0, scaled(y - area.y)); row < bottom && left < right; row++) {
      Arrays.fill(pixels, row * width + left, row * width + right, rgb);
    }
  }

  /** The part of the canvas that this raster covers. */
  public Rectangle area() {
    return area;
  }

  /** A length on the canvas in device pixels. */
  public int scaled(int length) {
    return (int) Math.round(length * density);
  }

  private int[] cells(int length, int start, double cellSize, int count, double offset) {
    int[] cells = new int[length];
    for (int i = 0; i < length; i++) {
      int cell = (int) ((start + (i + offset) / density) / cellSize);
      cells[i] = Math.max(0, Math.min(count - 1, cell));
    }
    return cells;
  }

  /** Compares some lines, counted in the canvas's pixels from the top of the area. */
  boolean sameLines(Raster other, int top, int bottom) {
    int from = scaled(top) * width;
    int to = scaled(bottom) * width;
    return Arrays.equals(pixels, from, to, other.pixels, from, to);
  }

  ImageData toImageData(int top, int bottom) {
    int lines = scaled(bottom) - scaled(top);
    ByteBuffer bytes = ByteBuffer.allocate(4 * width * lines);
    bytes
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .put(pixels, scaled(top) * width, width * lines);
    return new ImageData(width, lines, 32, XRGB, 4, bytes.array());
  }
}
