package org.beamstep.views.buffer;

import java.util.HashMap;
import java.util.Map;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.canvas.Raster;

/** A mark as a small picture with soft edges, for copying into a raster by the thousand. */
final class Stamp {
  /** The marks' shapes and colors are those of their icons in the legend. */
  enum Sign {
    WRITTEN(0x2FA85A),
    REFUSED(0xE8962E),
    ESCAPED(0xE5484D);

    final int rgb;

    Sign(int rgb) {
      this.rgb = rgb;
    }
  }

  static final int EDGE = 0x14171C;

  private static final int DETAILED_FROM = 10;
  private static final Map<Integer, Stamp> MADE = new HashMap<>();

  private final int size;
  private final int[] rgb;
  private final int[] cover;

  private Stamp(Sign sign, int size) {
    this.size = size;
    rgb = new int[size * size];
    cover = new int[size * size];
    double edge = Math.max(0.7, size / 14.0);
    double unit = size - 2 * edge;
    for (int i = 0; i < rgb.length; i++) {
      double x = (i % size + 0.5 - edge) / unit;
      double y = (i / size + 0.5 - edge) / unit;
      double outside = body(sign, x, y) * unit;
      rgb[i] = Rgb.mix(sign == Sign.REFUSED ? EDGE : Rgb.WHITE, sign.rgb, share(outside));
      if (size >= DETAILED_FROM) {
        rgb[i] = Rgb.mix(rgb[i], Rgb.WHITE, share(detail(sign, x, y) * unit));
      }
      cover[i] = share(outside - edge);
    }
  }

  /** For the UI thread. There are only a few dozen sizes, so all are kept. */
  static Stamp of(Sign sign, int size) {
    return MADE.computeIfAbsent(
        size * Sign.values().length + sign.ordinal(), key -> new Stamp(sign, size));
  }

  int size() {
    return size;
  }

  /** Its top left corner goes to a device pixel, which may lie outside the raster. */
  void print(Raster raster, int left, int top) {
    int[] pixels = raster.pixels();
    for (int y = Math.max(0, -top); y < Math.min(size, raster.height() - top); y++) {
      for (int x = Math.max(0, -left); x < Math.min(size, raster.width() - left); x++) {
        int at = (top + y) * raster.width() + left + x;
        pixels[at] = Rgb.mix(pixels[at], rgb[y * size + x], cover[y * size + x]);
      }
    }
  }

  /** How much of a pixel lies inside, in 256ths, given the distance of its middle from the edge. */
  private static int share(double outside) {
    return (int) (256 * Math.max(0, Math.min(1, 0.5 - outside)));
  }

  /** The distance from the shape within the unit square; negative inside. */
  private static double body(Sign sign, double x, double y) {
    return switch (sign) {
      case WRITTEN -> Math.hypot(x - 0.5, y - 0.5) - 0.5;
      case REFUSED ->
          Math.min(stroke(x, y, 0.15, 0.15, 0.85, 0.85), stroke(x, y, 0.15, 0.85, 0.85, 0.15))
              - 0.13;
      case ESCAPED -> Math.max(y - 0.97, (2 * Math.abs(x - 0.5) - y) / Math.sqrt(5) - 0.02);
    };
  }

  private static double detail(Sign sign, double x, double y) {
    return switch (sign) {
      case WRITTEN ->
          Math.min(stroke(x, y, 0.27, 0.52, 0.44, 0.69), stroke(x, y, 0.44, 0.69, 0.73, 0.35))
              - 0.07;
      case REFUSED -> 1;
      case ESCAPED ->
          Math.min(stroke(x, y, 0.5, 0.36, 0.5, 0.6), Math.hypot(x - 0.5, y - 0.82)) - 0.07;
    };
  }

  private static double stroke(double x, double y, double x0, double y0, double x1, double y1) {
    double dx = x1 - x0;
    double dy = y1 - y0;
    double along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy)));
    return Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
  }
}
