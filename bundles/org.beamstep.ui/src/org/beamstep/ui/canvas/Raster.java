package org.beamstep.ui.canvas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import org.beamstep.base.Picture;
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
  }

  private static final PaletteData XRGB = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

  private final Projection projection;
  private final Rectangle area;
  private final double density;
  private final int width;
  private final int height;
  private final int[] pixels;

  private Raster(Projection projection, Rectangle area, double density) {
    this.projection = projection;
    this.area = area;
    this.density = density;
    width = (int) Math.round(area.width * density);
    height = (int) Math.round(area.height * density);
    pixels = new int[width * height];
  }

  /** Lets {@code shader} color the grid's pixels within {@code clip}, and draws them. */
  public static void paint(GC gc, Projection projection, Rectangle clip, Consumer<Raster> shader) {
    Rectangle area = projection.bounds(projection.grid()).intersection(clip);
    if (area.isEmpty() || projection.grid().isEmpty()) {
      return;
    }
    ImageDataProvider provider =
        zoom -> {
          Raster raster = new Raster(projection, area, zoom / 100.0);
          shader.accept(raster);
          return raster.toImageData();
        };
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
    for (int y = 0; y < height; y++) {
      System.arraycopy(lines.between(tops[y], bottoms[y]), 0, pixels, y * width, width);
    }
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

  private ImageData toImageData() {
    ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(pixels);
    return new ImageData(width, height, 32, XRGB, 4, bytes.array());
  }
}
