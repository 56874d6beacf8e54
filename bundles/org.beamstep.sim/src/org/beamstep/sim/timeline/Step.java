package org.beamstep.sim.timeline;

import java.util.function.Predicate;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.Sequencer;

/** How far a step goes, forward or back. */
public enum Step {
  CLOCK,
  /**
   * To the start of the next command, or of this or the previous one. After the script, a clock.
   */
  COMMAND,
  /**
   * Out of the enclosing {@code repeat}: past its end, or back to its line. Outside one, the
   * script.
   */
  LOOP,
  /** To dot 0 of the next line, or of this or the previous one. */
  LINE,
  FRAME;

  /** The furthest that a forward step goes. */
  Moment limit(Machine machine) {
    if (this == CLOCK
        || (this == COMMAND || this == LOOP) && machine.sequencer().statement() == null) {
      return Moment.settled(machine.clock() + 1);
    }
    if (this == LINE || this == FRAME) {
      return Moment.settled((machine.clock() / period(machine) + 1) * period(machine));
    }
    return Moment.settled(Long.MAX_VALUE);
  }

  /** What ends a forward step before its limit. */
  Predicate<Machine> arrival(Machine start) {
    long commands = start.moment().commands();
    int depth = depth(start);
    return switch (this) {
      case COMMAND -> machine -> machine.moment().commands() > commands;
      case LOOP ->
          machine ->
              machine.moment().commands() > commands
                  && (depth(machine) < depth || machine.sequencer().statement() == null);
      default -> machine -> false;
    };
  }

  /** Where a backward step goes. */
  Moment origin(Machine machine) {
    Sequencer sequencer = machine.sequencer();
    if (this == COMMAND) {
      return sequencer.started().isBefore(machine.moment())
          ? sequencer.started()
          : sequencer.previousStarted();
    }
    if (this == LOOP) {
      Sequencer.Loop loop = sequencer.loop();
      return loop == null ? Moment.RESET : loop.entered();
    }
    return machine.clock() == 0
        ? Moment.RESET
        : Moment.settled((machine.clock() - 1) / period(machine) * period(machine));
  }

  private long period(Machine machine) {
    TimingSpec timing = machine.spec().timing();
    return this == FRAME ? timing.frameClocks() : this == LINE ? timing.hTotal() : 1;
  }

  private static int depth(Machine machine) {
    Sequencer.Loop loop = machine.sequencer().loop();
    return loop == null ? 0 : loop.depth();
  }
}
