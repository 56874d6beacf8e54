package org.beamstep.views.buffer;

import org.beamstep.ui.Icons;

/** What can be laid over the stored values. */
enum Layer {
  PROTECTION("Hatch Protected Locations", Icons.PROTECTED),
  WRITES("Mark Written, Refused and Escaped Locations", Icons.WRITTEN),
  WINDOWS("Outline Windows", Icons.WINDOWS);

  final String title;
  final Icons icon;

  Layer(String title, Icons icon) {
    this.title = title;
    this.icon = icon;
  }
}
