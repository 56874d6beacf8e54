package org.beamstep.debug.variables;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beamstep.sim.Machine;
import org.beamstep.sim.signal.Expression;
import org.beamstep.sim.signal.Signal;

/** Values as the views show them: one for each lane of the coming beat, unless all are equal. */
final class Readings {
  /** A lane that writes nothing reads 0, which would look like a comparator's answer. */
  private static final String IDLE = "\u2013";

  private Readings() {}

  static String of(Signal signal, Machine machine) {
    boolean needsWrite = signal.perLane() && signal != Signal.WRITE;
    return lanes(
        machine,
        lane ->
            needsWrite && machine.lane(lane) == null
                ? IDLE
                : signal.format(signal.read(machine, lane), machine.spec()));
  }

  static String of(Expression expression, Machine machine) {
    return expression instanceof Expression.Read read
        ? of(read.signal(), machine)
        : lanes(machine, lane -> Long.toString(expression.value(machine, lane)));
  }

  private static String lanes(Machine machine, IntFunction<String> reading) {
    List<String> values =
        IntStream.range(0, Math.max(1, machine.laneCount())).mapToObj(reading).toList();
    return values.stream().distinct().count() == 1 ? values.get(0) : String.join(" ", values);
  }
}
