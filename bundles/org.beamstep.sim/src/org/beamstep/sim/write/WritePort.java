package org.beamstep.sim.write;

import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.buffer.CellPlane;
import org.beamstep.sim.buffer.DisplayBuffer;
import org.eclipse.jdt.annotation.Nullable;

/** The read-modify-write path into the buffer: ALU, range comparator and multiplexer. */
public final class WritePort {
  /** From this many equal cells on, one verdict for all beats comparing them word by word. */
  private static final int LONG_RUN = 32;

  /** Cells to compare in words before searching for a run again. */
  private static final int STRETCH = 512;

  private final DisplayBuffer buffer;
  private final int maxValue;
  private final ParallelComparators parallel;
  private final @Nullable WriteMarks marks;
  private RangeComparator comparator;
  private AluOp alu = AluOp.COPY;
  private long written;
  private long refused;
  private long escapes;
  private long commandWritten;
  private long commandRefused;

  public WritePort(AdapterSpec spec, DisplayBuffer buffer, boolean marking) {
    this.buffer = buffer;
    maxValue = spec.maxValue();
    parallel = new ParallelComparators(spec.color().cellBits());
    marks = marking ? new WriteMarks(spec.buffer(), spec.color().cellBits()) : null;
    WindowSpec first = spec.windows().get(0);
    comparator = new RangeComparator(first.min(), first.max(), false);
  }

  /** A copy that writes to the given copy of the buffer. */
  public WritePort(WritePort original, DisplayBuffer buffer) {
    this.buffer = buffer;
    maxValue = original.maxValue;
    parallel = original.parallel;
    WriteMarks originalMarks = original.marks;
    marks = originalMarks == null ? null : new WriteMarks(originalMarks);
    comparator = original.comparator;
    alu = original.alu;
    written = original.written;
    refused = original.refused;
    escapes = original.escapes;
    commandWritten = original.commandWritten;
    commandRefused = original.commandRefused;
  }

  /** What writing to a location would do. It changes nothing. */
  public Lane probe(int x, int y, int window, int data, boolean init) {
    int old = buffer.get(x, y);
    int result = init ? data : alu.apply(old, data, maxValue);
    return new Lane(
        x,
        y,
        window,
        old,
        data,
        alu,
        result,
        comparator,
        init ? Outcome.INIT : comparator.judge(old, result));
  }

  /** Does one lane's write. */
  public void commit(Lane lane) {
    buffer.set(lane.x(), lane.y(), lane.stored());
    record(buffer.address(lane.x(), lane.y()), 1, lane.outcome());
  }

  /** Writes the same data to part of a row. */
  void write(int x, int y, int count, int data, boolean init) {
    CellPlane plane = buffer.virtualScreen();
    int address = buffer.address(x, y);
    if (init) {
      plane.fill(address, count, data);
      record(address, count, Outcome.INIT);
    } else {
      for (int end = address + count; address < end; ) {
        address += writeGuarded(plane, address, end - address, data);
      }
    }
    buffer.mirror(x, y, count);
  }

  /** Stores a value from outside, as a debugger does. */
  public void poke(int x, int y, int value) {
    buffer.set(x, y, value);
    WriteMarks kept = marks;
    if (kept != null) {
      kept.forgetEscape(buffer.address(x, y));
    }
  }

  /** Starts a command's counts and marks. */
  public void begin(Sweep sweep) {
    if (!sweep.init()) {
      commandWritten = 0;
      commandRefused = 0;
    }
    WriteMarks kept = marks;
    if (kept != null) {
      kept.begin(sweep.passes());
    }
  }

  public RangeComparator comparator() {
    return comparator;
  }

  public void setComparator(RangeComparator comparator) {
    this.comparator = comparator;
  }

  public AluOp alu() {
    return alu;
  }

  public void setAlu(AluOp alu) {
    this.alu = alu;
  }

  /** Null unless the machine was made to keep marks. */
  public @Nullable WriteMarks marks() {
    return marks;
  }

  /** Locations written since reset, those of {@code init} and the escapes included. */
  public long written() {
    return written;
  }

  public long refused() {
    return refused;
  }

  public long escapes() {
    return escapes;
  }

  /** Locations written by the running or last drawing command. */
  public long commandWritten() {
    return commandWritten;
  }

  public long commandRefused() {
    return commandRefused;
  }

  public long bytesBeyond(WritePort other) {
    WriteMarks own = marks;
    WriteMarks others = other.marks;
    return own == null || others == null ? 0 : own.bytesBeyond(others);
  }

  void count(Outcome outcome, int locations) {
    if (outcome == Outcome.PROTECTED) {
      refused += locations;
      commandRefused += locations;
    } else {
      written += locations;
      commandWritten += outcome == Outcome.INIT ? 0 : locations;
      escapes += outcome == Outcome.ESCAPE ? locations : 0;
    }
  }

  /** Writes at least one of the next cells, and returns how many. */
  private int writeGuarded(CellPlane plane, int address, int count, int data) {
    int run = plane.runLength(address, count);
    int inWords =
        run < LONG_RUN && run < count
            ? parallel.write(this, plane, address, Math.min(count, STRETCH), data)
            : 0;
    if (inWords > 0) {
      return inWords;
    }
    int old = plane.get(address);
    int result = alu.apply(old, data, maxValue);
    Outcome outcome = comparator.judge(old, result);
    if (outcome != Outcome.PROTECTED && result != old) {
      plane.fill(address, run, result);
    }
    record(address, run, outcome);
    return run;
  }

  private void record(int address, int count, Outcome outcome) {
    count(outcome, count);
    WriteMarks kept = marks;
    if (kept != null) {
      kept.mark(address, count, outcome);
    }
  }
}
