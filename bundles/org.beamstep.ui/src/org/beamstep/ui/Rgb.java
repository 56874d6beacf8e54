package org.beamstep.ui;

import org.eclipse.swt.graphics.Color;

/** Arithmetic on colors packed as 0xRRGGBB. */
public final class Rgb {
  public static final int BLACK = 0x000000;
  public static final int WHITE = 0xFFFFFF;

  private Rgb() {}

  /** SWT colors hold no handle, so the result needs no disposal. */
  public static Color color(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  public static int of(Color color) {
    return color.getRed() << 16 | color.getGreen() << 8 | color.getBlue();
  }

  public static boolean isDark(int rgb) {
    return (rgb >> 16 & 0xFF) * 77 + (rgb >> 8 & 0xFF) * 150 + (rgb & 0xFF) * 29 < 136 * 256;
  }

  /** Black or white, whichever reads better on {@code background}. */
  public static int ink(int background) {
    return isDark(background) ? WHITE : BLACK;
  }

  /** Moves {@code from} toward {@code to} by {@code share} 256ths. */
  public static int mix(int from, int to, int share) {
    int redBlue = (from & 0xFF00FF) * (256 - share) + (to & 0xFF00FF) * share >>> 8;
    int green = (from & 0x00FF00) * (256 - share) + (to & 0x00FF00) * share >>> 8;
    return redBlue & 0xFF00FF | green & 0x00FF00;
  }

  public static int average(int one, int other) {
    return (one & other) + (((one ^ other) & 0xFEFEFE) >>> 1);
  }
}
