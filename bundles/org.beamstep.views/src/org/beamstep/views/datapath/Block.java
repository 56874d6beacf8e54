package org.beamstep.views.datapath;

import org.beamstep.base.Rect;

/**
 * A box of the diagram.
 *
 * @param help its hover
 * @param rgb a color to show beside the value, or {@link #NO_COLOR}
 */
record Block(Rect bounds, String title, String value, Light light, String help, int rgb) {
  static final int NO_COLOR = -1;

  Block(Rect bounds, String title, String value, Light light, String help) {
    this(bounds, title, value, light, help, NO_COLOR);
  }
}
