package org.beamstep.sim.write;

import org.beamstep.sim.buffer.CellPlane;

/** A comparator and an ALU for each cell of a 64-bit word. */
final class ParallelComparators {
  private final int cellBits;

  /** The lowest bit of each cell. */
  private final long ones;

  /** The top bit of each cell. */
  private final long tops;

  ParallelComparators(int cellBits) {
    this.cellBits = cellBits;
    ones = cellBits == 8 ? 0x0101010101010101L : 0x0001000100010001L;
    tops = ones << cellBits - 1;
  }

  /**
   * Writes the same data to whole words of the virtual screen, through the port's registers.
   *
   * @return how many of at most {@code count} cells that was; 0 if not one word fits
   */
  int write(WritePort port, CellPlane plane, int address, int count, int data) {
    int wordCells = Long.SIZE / cellBits;
    int words = Math.min(count, plane.cellsLeftInPage(address)) / wordCells;
    RangeComparator comparator = port.comparator();
    AluOp alu = port.alu();
    WriteMarks marks = port.marks();
    WriteMarks.WordMarks wordMarks = marks == null ? null : marks.words(address);
    CellPlane.Words cells = plane.words(address);
    // With bypass, everything passes and nothing escapes, just as with the widest range.
    long min = comparator.bypass() ? 0 : ones * comparator.min();
    long max = comparator.bypass() ? -1 : ones * comparator.max();
    long operand = ones * data;
    int passes = 0;
    int escapes = 0;
    for (int i = 0; i < words; i++) {
      long old = cells.get(i);
      long result = alu.apply(old, operand, tops);
      long passed = inRange(old, min, max);
      long escaped = passed & ~inRange(result, min, max);
      long select = (passed << cellBits) - passed;
      cells.set(i, result & select | old & ~select);
      passes += Long.bitCount(passed);
      escapes += Long.bitCount(escaped);
      if (wordMarks != null) {
        wordMarks.mark(i, ones, passed, escaped);
      }
    }
    port.count(Outcome.WRITTEN, passes - escapes);
    port.count(Outcome.ESCAPE, escapes);
    port.count(Outcome.PROTECTED, words * wordCells - passes);
    return words * wordCells;
  }

  /** The lowest bit of each cell that lies in its range. */
  private long inRange(long cells, long min, long max) {
    return (atLeast(cells, min) & atLeast(max, cells) & tops) >>> cellBits - 1;
  }

  /** In each top bit: where the top bits differ they decide, else the borrow of the lower bits. */
  private long atLeast(long a, long b) {
    return a & ~b | ~(a ^ b) & (a | tops) - (b & ~tops);
  }
}
