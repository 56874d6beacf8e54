package org.beamstep.sim.write;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.sim.buffer.CellPlane;
import org.eclipse.jdt.annotation.Nullable;

/** Remembers for the debugger what the last command did to each location, and every escape. */
public final class WriteMarks {
  private static final Outcome[] OUTCOMES = Outcome.values();

  private final int width;

  /**
   * 0, or an outcome's {@link #code}. As wide as the buffer's cells, so that its lane masks fit.
   */
  private final CellPlane outcomes;

  private final CellPlane escapes;
  private List<Sweep.Pass> marked = List.of();

  WriteMarks(BufferSpec buffer, int cellBits) {
    width = buffer.width();
    outcomes = new CellPlane(width * buffer.height(), cellBits);
    escapes = new CellPlane(outcomes);
  }

  WriteMarks(WriteMarks original) {
    width = original.width;
    outcomes = new CellPlane(original.outcomes);
    escapes = new CellPlane(original.escapes);
    marked = original.marked;
  }

  /** What the running command, or else the last one that wrote, did here; null if nothing. */
  public @Nullable Outcome outcome(int x, int y) {
    int code = outcomes.get(y * width + x);
    return code == 0 ? null : OUTCOMES[code - 1];
  }

  /** Whether the value stored here came from an escape, by whichever command. */
  public boolean escaped(int x, int y) {
    return escapes.get(y * width + x) != 0;
  }

  /** At least 1, at most {@code max}, and no more than the cells from here with the same marks. */
  public int runLength(int x, int y, int max) {
    int address = y * width + x;
    return escapes.runLength(address, outcomes.runLength(address, max));
  }

  /** The rectangles of that command; no location outside them has an outcome. */
  public List<Rect> areas() {
    return marked.stream().map(Sweep.Pass::area).toList();
  }

  long bytesBeyond(WriteMarks other) {
    return outcomes.bytesBeyond(other.outcomes) + escapes.bytesBeyond(other.escapes);
  }

  void begin(List<Sweep.Pass> passes) {
    for (Sweep.Pass pass : marked) {
      Rect area = pass.area();
      for (int y = area.y(); y < area.bottom(); y++) {
        outcomes.fill(y * width + area.x(), area.width(), 0);
      }
    }
    marked = passes;
  }

  void mark(int address, int count, Outcome outcome) {
    outcomes.fill(address, count, code(outcome));
    if (outcome != Outcome.PROTECTED) {
      escapes.fill(address, count, outcome == Outcome.ESCAPE ? 1 : 0);
    }
  }

  /**
   * Marks the words of cells from an address on. The masks have a cell's lowest bit set; {@code
   * ones} has all of those.
   */
  record WordMarks(CellPlane.Words outcomes, CellPlane.Words escapes) {
    void mark(int index, long ones, long passed, long escaped) {
      outcomes.set(
          index,
          (ones ^ passed) * code(Outcome.PROTECTED)
              + (passed ^ escaped) * code(Outcome.WRITTEN)
              + escaped * code(Outcome.ESCAPE));
      escapes.set(index, escapes.get(index) & ~passed | escaped);
    }
  }

  WordMarks words(int address) {
    return new WordMarks(outcomes.words(address), escapes.words(address));
  }

  void forgetEscape(int address) {
    escapes.set(address, 0);
  }

  private static int code(Outcome outcome) {
    return outcome.ordinal() + 1;
  }
}
