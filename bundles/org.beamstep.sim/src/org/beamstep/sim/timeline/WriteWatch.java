package org.beamstep.sim.timeline;

import java.util.Set;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.write.AluOp;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Outcome;
import org.beamstep.sim.write.RangeComparator;
import org.beamstep.sim.write.Sweep;

/**
 * Waits for a write. A sweep meets each location once, so its outcome can be read ahead of time.
 */
record WriteWatch(Trigger.Write write) implements Watch {
  @Override
  public boolean fires(Machine machine) {
    Sweep beat = machine.beat();
    return beat != null && firstMatch(machine, beat, beat.x(), beat.reach(1)) >= 0;
  }

  @Override
  public int quiet(Machine machine, int most) {
    Sweep beat = machine.beat();
    int match = beat == null ? -1 : firstMatch(machine, beat, beat.reach(1), beat.reach(most));
    return beat == null || match < 0 ? most : (match - beat.x()) / machine.spec().buffer().lanes();
  }

  /** The first of some columns of the sweep's row at which the trigger's write happens, or -1. */
  private int firstMatch(Machine machine, Sweep beat, int from, int to) {
    Rect part = write.area().clip(from, beat.y(), to - from, 1);
    if (part.isEmpty() || !possible(machine, beat)) {
      return -1;
    }
    for (int x = part.x(); x < part.right(); x = beat.runEnd(machine.buffer(), x, part.right())) {
      Lane lane = beat.probe(machine.port(), x);
      if (lane != null && write.outcomes().contains(lane.outcome())) {
        return x;
      }
    }
    return -1;
  }

  /** Rules out a whole row from the registers alone. */
  private boolean possible(Machine machine, Sweep beat) {
    Set<Outcome> outcomes = write.outcomes();
    if (beat.init()) {
      return outcomes.contains(Outcome.INIT);
    }
    RangeComparator comparator = machine.port().comparator();
    if (comparator.bypass()
        || outcomes.contains(Outcome.WRITTEN)
        || outcomes.contains(Outcome.PROTECTED)) {
      return !comparator.bypass() || outcomes.contains(Outcome.WRITTEN);
    }
    // A copy of the task's own codes stays in the task's own range.
    WindowSpec task = machine.window();
    return machine.port().alu() != AluOp.COPY
        || !comparator.inRange(task.min())
        || !comparator.inRange(task.max());
  }
}
