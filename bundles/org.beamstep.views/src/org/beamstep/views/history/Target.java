package org.beamstep.views.history;

/** What a history is asked about. */
public sealed interface Target {
  int x();

  int y();

  /** A location of the virtual screen. */
  record Location(int x, int y) implements Target {}

  /** A dot of the picture, which stands for the location that it was last shown from. */
  record ScreenDot(int x, int y) implements Target {}
}
