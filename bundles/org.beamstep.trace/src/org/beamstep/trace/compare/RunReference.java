package org.beamstep.trace.compare;

import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;

/** The model's run from reset, for as long as the trace lasts. */
record RunReference(Program program) implements Reference {
  @Override
  public TimingSpec timing() {
    return program.spec().timing();
  }

  @Override
  public Scan scan() {
    Machine machine = new Machine(program);
    return (sent, row) -> {
      int line = machine.scan().shownLine();
      machine.runTo(machine.clock() + timing().hTotal());
      for (int x = 0; x < row.length && line != IDLE; x++) {
        row[x] = machine.screen().rgb(x, line);
      }
      return line;
    };
  }

  @Override
  public long clockOf(long frame, int period, int line) {
    return frame * timing().frameClocks() + (long) period * timing().hTotal();
  }
}
