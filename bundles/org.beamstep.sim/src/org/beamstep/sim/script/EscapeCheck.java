package org.beamstep.sim.script;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.beamstep.sim.write.AluOp;
import org.beamstep.sim.write.Outcome;
import org.beamstep.sim.write.RangeComparator;

/** Whether an ALU operation can take a value out of its range. */
final class EscapeCheck {
  private record Key(AluOp op, int min, int max, int data) {}

  private final int maxValue;
  private final Map<Key, OptionalInt> known = new HashMap<>();

  EscapeCheck(int maxValue) {
    this.maxValue = maxValue;
  }

  /** An old value in the range whose result with this data lies outside it. */
  OptionalInt example(AluOp op, int min, int max, int data) {
    boolean closed = (op == AluOp.COPY || op == AluOp.AVERAGE) && data >= min && data <= max;
    if (closed || min == 0 && max == maxValue) {
      return OptionalInt.empty();
    }
    return known.computeIfAbsent(new Key(op, min, max, data), this::search);
  }

  private OptionalInt search(Key key) {
    RangeComparator comparator = new RangeComparator(key.min, key.max, false);
    for (int old = key.min; old <= Math.min(key.max, maxValue); old++) {
      if (comparator.judge(old, key.op.apply(old, key.data, maxValue)) == Outcome.ESCAPE) {
        return OptionalInt.of(old);
      }
    }
    return OptionalInt.empty();
  }
}
