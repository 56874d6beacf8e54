package org.beamstep.views.datapath;

import org.beamstep.ui.Theme;
import org.eclipse.swt.graphics.Color;

/** How a block or a wire takes part in this clock. Whatever is lit is also drawn thicker. */
enum Light {
  OFF,
  /** It carries the value that counts. */
  DATA,
  /** A condition that holds. */
  YES,
  /** A condition that fails, or the old value on its way back. */
  NO,
  ESCAPE;

  static Light of(boolean live) {
    return live ? DATA : OFF;
  }

  static Light condition(boolean live, boolean holds) {
    return live ? holds ? YES : NO : OFF;
  }

  Color color(Theme theme) {
    return switch (this) {
      case OFF -> theme.line();
      case DATA -> theme.accent();
      case YES -> theme.good();
      case NO -> theme.warning();
      case ESCAPE -> theme.error();
    };
  }
}
