package org.beamstep.model.spec;

/** The raster. A line is active, front porch, sync, back porch, in that order; so is a frame. */
public record TimingSpec(
    long pixelClockHz,
    int hActive,
    int hFront,
    int hSync,
    int hBack,
    int vActive,
    int vFront,
    int vSync,
    int vBack,
    boolean hSyncPositive,
    boolean vSyncPositive,
    int cellWidth,
    int cellHeight) {

  public int hTotal() {
    return hActive + hFront + hSync + hBack;
  }

  public int vTotal() {
    return vActive + vFront + vSync + vBack;
  }

  public long frameClocks() {
    return (long) hTotal() * vTotal();
  }

  /** The viewport's width in cells. */
  public int columns() {
    return hActive / cellWidth;
  }

  /** The viewport's height in cells. */
  public int rows() {
    return vActive / cellHeight;
  }

  /** The level of the hsync pin at a dot. */
  public boolean hsyncAt(int dot) {
    return (dot >= hActive + hFront && dot < hActive + hFront + hSync) == hSyncPositive;
  }

  /** The level of the vsync pin in a line. */
  public boolean vsyncAt(int line) {
    return (line >= vActive + vFront && line < vActive + vFront + vSync) == vSyncPositive;
  }
}
