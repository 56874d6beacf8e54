package org.beamstep.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/**
 * The colors to paint with. Ask {@link #of} at every paint: the user can switch themes at any time.
 *
 * @param background behind diagrams and plots
 * @param surface boxes on the background, and the surround of a picture
 * @param line borders, grid lines and idle wires
 * @param text text and strong strokes
 * @param muted secondary text
 * @param accent the selection, the present clock, whatever is live
 */
public record Theme(
    Color background,
    Color surface,
    Color line,
    Color text,
    Color muted,
    Color accent,
    Color good,
    Color warning,
    Color error) {
  public static final Theme LIGHT =
      of(0xFFFFFF, 0xEFF1F5, 0xC2C8D2, 0x1C2230, 0x5D6678, 0x1766D4, 0x15803D, 0xB45F06, 0xCE2233);
  public static final Theme DARK =
      of(0x1E1F22, 0x2B2D31, 0x50555E, 0xE4E7EC, 0x9DA5B3, 0x62A8FF, 0x52CC7A, 0xF2B040, 0xFF6B72);

  /** The theme that suits the background the workbench gave to this control's window. */
  public static Theme of(Control control) {
    return Rgb.isDark(Rgb.of(control.getShell().getBackground())) ? DARK : LIGHT;
  }

  private static Theme of(int... rgb) {
    return new Theme(
        Rgb.color(rgb[0]),
        Rgb.color(rgb[1]),
        Rgb.color(rgb[2]),
        Rgb.color(rgb[3]),
        Rgb.color(rgb[4]),
        Rgb.color(rgb[5]),
        Rgb.color(rgb[6]),
        Rgb.color(rgb[7]),
        Rgb.color(rgb[8]));
  }

  /** A wash of {@code color} on which {@link #text} stays legible. */
  public Color tint(Color color) {
    return Rgb.color(Rgb.mix(Rgb.of(background), Rgb.of(color), 44));
  }
}
