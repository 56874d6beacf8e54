package org.beamstep.sim.scan;

/** Latches the refresh address once, when the beam next shows the dot that it points at. */
public final class LightPen {
  private int dot;
  private int line = -1;
  private int address = -1;

  LightPen() {}

  LightPen(LightPen original) {
    dot = original.dot;
    line = original.line;
    address = original.address;
  }

  public void pointAt(int screenDot, int screenLine) {
    dot = screenDot;
    line = screenLine;
  }

  /** The address that was last latched, or -1. */
  public int address() {
    return address;
  }

  /** Whether it is armed and one of these dots would trigger it. */
  public boolean sees(int screenLine, int firstDot, int dots) {
    return line == screenLine && dot >= firstDot && dot < firstDot + dots;
  }

  int dot() {
    return dot;
  }

  void latch(int refreshAddress) {
    address = refreshAddress;
    line = -1;
  }
}
