package org.beamstep.sim.write;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.sim.buffer.DisplayBuffer;
import org.eclipse.jdt.annotation.Nullable;

/** The write cursor: passes over a command's rectangles row by row, one beat of lanes at a time. */
public final class Sweep {
  /** A rectangle, already clipped to the buffer, and its data. */
  public record Pass(Rect area, Brush brush) {}

  private static final Pass DONE =
      new Pass(Rect.EMPTY, new Brush.Uniform(-1, new Stroke.Solid(Stroke.NOTHING)));

  private final List<Pass> passes;
  private final int lanes;
  private final boolean init;
  private int index = -1;
  private Pass pass = DONE;
  private Stroke stroke = DONE.brush().row(0);
  private int x;
  private int y;

  /**
   * Starts at the first location of the first pass that has any.
   *
   * @param init whether the data goes past the comparator and the ALU
   */
  public Sweep(List<Pass> passes, int lanes, boolean init) {
    this.passes = passes;
    this.lanes = lanes;
    this.init = init;
    nextRow();
  }

  public Sweep(Sweep original) {
    passes = original.passes;
    lanes = original.lanes;
    init = original.init;
    index = original.index;
    pass = original.pass;
    stroke = original.stroke;
    x = original.x;
    y = original.y;
  }

  public boolean done() {
    return pass == DONE;
  }

  public boolean init() {
    return init;
  }

  /** The rectangle being swept. */
  public Rect area() {
    return pass.area();
  }

  /** The column of the next beat's first lane. */
  public int x() {
    return x;
  }

  public int y() {
    return y;
  }

  public int beatsLeftInRow() {
    return (area().right() - x + lanes - 1) / lanes;
  }

  /** The column after the last one that so many beats reach in this row. */
  public int reach(int beats) {
    return (int) Math.min(area().right(), x + (long) beats * lanes);
  }

  /** What the sweep will do to a column of this row; null if it passes over it. */
  public @Nullable Lane probe(WritePort port, int column) {
    int data = stroke.data(column);
    return data == Stroke.NOTHING
        ? null
        : port.probe(column, y, pass.brush().window(column, y), data, init);
  }

  /** A column after the given one, up to which neither the data nor the old value changes. */
  public int runEnd(DisplayBuffer buffer, int column, int limit) {
    return stroke.runEnd(
        column,
        column + buffer.virtualScreen().runLength(buffer.address(column, y), limit - column));
  }

  /** Does one beat, lane by lane. */
  public void beat(WritePort port) {
    int end = reach(1);
    for (int column = x; column < end; column++) {
      Lane lane = probe(port, column);
      if (lane != null) {
        port.commit(lane);
      }
    }
    moveTo(end);
  }

  /** Does at most {@link #beatsLeftInRow()} beats, run by run. */
  public void beats(WritePort port, int beats) {
    int end = reach(beats);
    for (int column = x; column < end; ) {
      int next = stroke.runEnd(column, end);
      int data = stroke.data(column);
      if (data != Stroke.NOTHING) {
        port.write(column, y, next - column, data, init);
      }
      column = next;
    }
    moveTo(end);
  }

  public List<Pass> passes() {
    return passes;
  }

  private void moveTo(int column) {
    x = column;
    if (x == area().right()) {
      nextRow();
    }
  }

  private void nextRow() {
    if (++y >= area().bottom()) {
      do {
        pass = ++index < passes.size() ? passes.get(index) : DONE;
      } while (!done() && area().isEmpty());
      y = area().y();
    }
    x = area().x();
    stroke = pass.brush().row(y);
  }
}
