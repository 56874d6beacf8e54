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

  /** Writes the same data to whole words of the virtual screen, through the port's registers. */
  void write(WritePort port, CellPlane plane, int from, int to, int data) {
    RangeComparator comparator = port.comparator();
    AluOp alu = port.alu();
    WriteMarks marks = port.marks();
    // With bypass, everything passes and nothing escapes, just as with the widest range.
    long min = comparator.bypass() ? 0 : ones * comparator.min();
    long max = comparator.bypass() ? -1 : ones * comparator.max();
    int passes = 0;
    int escapes = 0;
    for (int address = from; address < to; address += plane.wordCells()) {
      long old = plane.word(address);
      long result = alu.apply(old, ones * data, tops);
      long passed = inRange(old, min, max);
      long escaped = passed & ~inRange(result, min, max);
      long select = (passed << cellBits) - passed;
      plane.setWord(address, result & select | old & ~select);
      passes += Long.bitCount(passed);
      escapes += Long.bitCount(escaped);
      if (marks != null) {
        marks.markWord(address, ones, passed, escaped);
      }
    }
    port.count(Outcome.WRITTEN, passes - escapes);
    port.count(Outcome.ESCAPE, escapes);
    port.count(Outcome.PROTECTED, to - from - passes);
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
