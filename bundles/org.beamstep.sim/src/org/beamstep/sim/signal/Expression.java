package org.beamstep.sim.signal;

import java.util.List;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.base.Rect;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.write.Sweep;

/** An integer expression over signals, such as {@code line == 100 && old > max}. */
public sealed interface Expression {
  /**
   * Parses C's integer expressions over signal names, {@code #RRGGBB}, ALU operations and color
   * modes by name, window names in quotes, and {@code pixel(X, Y)}.
   *
   * @throws InputException with the column and the cause
   */
  static Expression parse(String text) throws InputException {
    return new ExpressionParser(text).parse();
  }

  long value(Machine machine, int lane);

  /**
   * Over all lanes of at most {@link Machine#steadyClocks()} clocks, starting with the coming one.
   */
  Bounds over(Machine machine, int clocks);

  /** Whether it is not 0, in any lane of the coming beat. */
  default boolean holds(Machine machine) {
    for (int lane = Math.max(1, machine.laneCount()) - 1; lane >= 0; lane--) {
      if (value(machine, lane) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The window names in it that a program does not have. Each reads as -1. */
  default List<String> unknownWindows(Program program) {
    return List.of();
  }

  /** A number. */
  record Constant(long number) implements Expression {
    @Override
    public long value(Machine machine, int lane) {
      return number;
    }

    @Override
    public Bounds over(Machine machine, int clocks) {
      return Bounds.of(number);
    }
  }

  /** A window's number, to compare with the signal {@code window}. */
  record WindowName(String name) implements Expression {
    @Override
    public long value(Machine machine, int lane) {
      return machine.program().window(name);
    }

    @Override
    public Bounds over(Machine machine, int clocks) {
      return Bounds.of(value(machine, 0));
    }

    @Override
    public List<String> unknownWindows(Program program) {
      return program.window(name) < 0 ? List.of(name) : List.of();
    }
  }

  /** A signal. */
  record Read(Signal signal) implements Expression {
    @Override
    public long value(Machine machine, int lane) {
      return signal.read(machine, lane);
    }

    @Override
    public Bounds over(Machine machine, int clocks) {
      return signal.over(machine, clocks);
    }
  }

  /** The stored value of a location; -1 outside the buffer. */
  record Pixel(Expression x, Expression y) implements Expression {
    @Override
    public long value(Machine machine, int lane) {
      Rect at =
          machine
              .spec()
              .buffer()
              .bounds()
              .clip(x.value(machine, lane), y.value(machine, lane), 1, 1);
      return at.isEmpty() ? -1 : machine.buffer().get(at.x(), at.y());
    }

    @Override
    public Bounds over(Machine machine, int clocks) {
      Sweep beat = machine.beat();
      Bounds row = y.over(machine, clocks);
      boolean fixed =
          row.isExact()
              && x.over(machine, clocks).isExact()
              && (beat == null || beat.y() != row.low());
      return fixed ? Bounds.of(value(machine, 0)) : new Bounds(-1, machine.spec().maxValue());
    }
  }

  /** Two operands and an operator. The unary operators are written with a constant operand. */
  record Binary(Expression left, Operator operator, Expression right) implements Expression {
    @Override
    public long value(Machine machine, int lane) {
      return operator.apply(left.value(machine, lane), right.value(machine, lane));
    }

    @Override
    public Bounds over(Machine machine, int clocks) {
      Bounds first = left.over(machine, clocks);
      // Bounding the right side may mean reading a row of the buffer.
      return operator == Operator.AND && first.neverTrue()
          ? first
          : operator.apply(first, right.over(machine, clocks));
    }

    @Override
    public List<String> unknownWindows(Program program) {
      return Stream.concat(
              left.unknownWindows(program).stream(), right.unknownWindows(program).stream())
          .toList();
    }
  }
}
