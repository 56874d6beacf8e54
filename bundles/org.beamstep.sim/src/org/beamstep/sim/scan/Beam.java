package org.beamstep.sim.scan;

import org.beamstep.model.spec.TimingSpec;

/** The column, raster and row counters, their match detectors, and the flip-flop VR. */
public final class Beam {
  private final TimingSpec timing;
  private final int shownColumns;
  private final int lastColumn;
  private final int shownRows;
  private long frame;
  private int line;
  private int dot;
  private int dotInCell;
  private int column;
  private int raster;
  private int row;
  private boolean vr = true;

  Beam(TimingSpec timing) {
    this.timing = timing;
    shownColumns = timing.columns();
    lastColumn = timing.hTotal() / timing.cellWidth() - 1;
    shownRows = timing.rows();
  }

  Beam(Beam original) {
    this(original.timing);
    frame = original.frame;
    line = original.line;
    dot = original.dot;
    dotInCell = original.dotInCell;
    column = original.column;
    raster = original.raster;
    row = original.row;
    vr = original.vr;
  }

  public long frame() {
    return frame;
  }

  public int line() {
    return line;
  }

  public int dot() {
    return dot;
  }

  public int dotInCell() {
    return dotInCell;
  }

  public int column() {
    return column;
  }

  public int raster() {
    return raster;
  }

  public int row() {
    return row;
  }

  /** The clocks since dot 0 of line 0. */
  public long clockInFrame() {
    return (long) line * timing.hTotal() + dot;
  }

  /** The column counter is at the first blanked cell. */
  public boolean hd() {
    return column == shownColumns;
  }

  /** The column counter is at the line's last cell. */
  public boolean he() {
    return column == lastColumn;
  }

  /** The raster counter is at the row's last raster. */
  public boolean re() {
    return raster == timing.cellHeight() - 1;
  }

  /** The row counter is at the first blanked row. */
  public boolean vd() {
    return row == shownRows;
  }

  /** The frame's last line, vertical adjust included. */
  public boolean ve() {
    return line == timing.vTotal() - 1;
  }

  /** The vertical display time: set at the end of VE, cleared by VD. */
  public boolean vr() {
    return vr;
  }

  /** The dots to the end of the active part, or of the line. */
  public int dotsLeftInPart() {
    return (dot < timing.hActive() ? timing.hActive() : timing.hTotal()) - dot;
  }

  void tick() {
    dot++;
    if (++dotInCell == timing.cellWidth()) {
      dotInCell = 0;
      if (he()) {
        endLine();
      } else {
        column++;
      }
    }
  }

  /** Moves at most {@link #dotsLeftInPart()} dots. */
  void skip(int dots) {
    dot += dots - 1;
    column = dot / timing.cellWidth();
    dotInCell = dot % timing.cellWidth();
    tick();
  }

  private void endLine() {
    dot = 0;
    column = 0;
    if (ve()) {
      frame++;
      line = 0;
      raster = 0;
      row = 0;
      vr = true;
      return;
    }
    line++;
    if (re()) {
      raster = 0;
      row++;
    } else {
      raster++;
    }
    vr &= !vd();
  }
}
