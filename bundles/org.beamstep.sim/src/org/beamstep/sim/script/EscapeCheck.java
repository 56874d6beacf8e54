package org.beamstep.sim.script;

import java.util.OptionalInt;
import org.beamstep.sim.write.AluOp;
import org.beamstep.sim.write.Outcome;
import org.beamstep.sim.write.RangeComparator;

/** Whether an ALU operation, with some data, can take a value out of the range min..max. */
record EscapeCheck(AluOp op, int min, int max, int data, int maxValue) {
  /** The lowest old value in the range whose result lies outside it. */
  OptionalInt example() {
    boolean closed =
        switch (op) {
          case COPY, AVERAGE -> data >= min && data <= max;
          case ADD, SUBTRACT -> data == 0;
          case AND, OR, XOR -> isClosedBitwise();
        };
    if (closed || min == 0 && max == maxValue) {
      return OptionalInt.empty();
    }
    for (int old = min; old <= max; old++) {
      if (escapes(old)) {
        return OptionalInt.of(old);
      }
    }
    return OptionalInt.empty();
  }

  /**
   * A range of 16-bit cells is too long to try for every code. It falls into a few aligned blocks,
   * and in each the extreme results come from low bits that equal the data's or are their inverse.
   */
  private boolean isClosedBitwise() {
    for (int base = min, size; base <= max; base += size) {
      size = Integer.lowestOneBit(base | Integer.highestOneBit(max - base + 1));
      if (escapes(base | data & size - 1) || escapes(base | ~data & size - 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean escapes(int old) {
    return new RangeComparator(min, max, false).judge(old, op.apply(old, data, maxValue))
        == Outcome.ESCAPE;
  }
}
