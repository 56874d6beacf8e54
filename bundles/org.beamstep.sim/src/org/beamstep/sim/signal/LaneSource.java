package org.beamstep.sim.signal;

import java.util.function.ToLongFunction;
import org.beamstep.sim.Machine;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Sweep;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A signal of the write path.
 *
 * @param byColumn whether it differs within a run of equal old values and data
 */
record LaneSource(ToLongFunction<Lane> value, boolean byColumn) implements Source {
  @Override
  public long read(Machine machine, int lane) {
    return of(machine.lane(lane));
  }

  @Override
  public Bounds over(Machine machine, int clocks) {
    Sweep beat = machine.beat();
    Bounds bounds = Bounds.of(read(machine, 0));
    if (beat != null) {
      int end = beat.reach(clocks);
      for (int x = beat.x(); x < end; ) {
        bounds = bounds.with(of(beat.probe(machine.port(), x)));
        x = beat.runEnd(machine.buffer(), x, end);
        bounds = byColumn ? bounds.with(of(beat.probe(machine.port(), x - 1))) : bounds;
      }
    }
    return bounds;
  }

  private long of(@Nullable Lane lane) {
    return lane == null ? 0 : value.applyAsLong(lane);
  }
}
