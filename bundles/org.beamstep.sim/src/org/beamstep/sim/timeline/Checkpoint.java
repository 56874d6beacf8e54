package org.beamstep.sim.timeline;

import java.util.List;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.panel.RewriteScheduler;

/**
 * A machine that nobody advances.
 *
 * @param editsApplied how many of the timeline's edits it includes
 */
record Checkpoint(Machine machine, int editsApplied) {
  static Checkpoint of(Replay replay) {
    return new Checkpoint(new Machine(replay.machine()), replay.editsApplied());
  }

  Moment moment() {
    return machine.moment();
  }

  Replay replay(List<Edit> edits) {
    return new Replay(machine, edits, editsApplied);
  }

  /** The memory that it takes beyond what it shares with the checkpoint before it. */
  long bytesBeyond(Checkpoint earlier) {
    Machine other = earlier.machine;
    RewriteScheduler panel = machine.scan().panel();
    long registers =
        4096 + 64L * machine.spec().windows().size() + (panel == null ? 0 : panel.log().bytes());
    return registers
        + machine.buffer().bytesBeyond(other.buffer())
        + machine.port().bytesBeyond(other.port())
        + machine.screen().bytesBeyond(other.screen());
  }
}
