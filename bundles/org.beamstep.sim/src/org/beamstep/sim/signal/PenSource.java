package org.beamstep.sim.signal;

import org.beamstep.sim.Machine;
import org.beamstep.sim.scan.Scan;

/** The light pen's latch, which jumps when the beam passes the pen. */
final class PenSource implements Source {
  @Override
  public long read(Machine machine, int lane) {
    return machine.scan().pen().address();
  }

  @Override
  public Bounds over(Machine machine, int clocks) {
    Scan scan = machine.scan();
    return scan.de() && scan.pen().sees(scan.shownLine(), scan.beam().dot(), clocks - 1)
        ? Bounds.ANY
        : Bounds.of(read(machine, 0));
  }
}
