package org.beamstep.sim.timeline;

import org.beamstep.sim.Machine;
import org.beamstep.sim.Verdict;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.sim.scan.Beam;
import org.beamstep.sim.write.Sweep;

/**
 * Looks out for a trigger during one replay, and says how far the replay may go without looking.
 */
interface Watch {
  /** Asked once at each moment that the replay visits. */
  boolean fires(Machine machine);

  /**
   * A number of clocks, from 1 to {@code most}, such that it cannot fire strictly between now and
   * then. {@code most} is at most {@link Machine#steadyClocks()}.
   */
  default int quiet(Machine machine, int most) {
    return most;
  }

  static Watch of(Trigger trigger) {
    if (trigger instanceof Trigger.ScriptLine at) {
      return machine ->
          machine.sequencer().line() == at.line()
              && machine.sequencer().started().clock() == machine.clock();
    }
    if (trigger instanceof Trigger.BeamAt at) {
      return new BeamWatch(at);
    }
    if (trigger instanceof Trigger.Write write) {
      return new WriteWatch(write);
    }
    if (trigger instanceof Trigger.Condition condition) {
      return new ConditionWatch(condition.expression());
    }
    if (trigger instanceof Trigger.MemorySwitch) {
      return machine ->
          !machine.instant()
              && machine.beam().clockInFrame() == 0
              && machine.scan().scroll().switched();
    }
    if (trigger instanceof Trigger.DroppedLine) {
      return new DropWatch();
    }
    return machine -> {
      Verdict verdict = Verdict.of(machine);
      return verdict != null && !verdict.holds();
    };
  }

  /** Waits for the beam. */
  record BeamWatch(Trigger.BeamAt at) implements Watch {
    @Override
    public boolean fires(Machine machine) {
      return !machine.instant() && inLine(machine.beam()) && machine.beam().dot() == at.dot();
    }

    @Override
    public int quiet(Machine machine, int most) {
      int ahead = at.dot() - machine.beam().dot();
      return inLine(machine.beam()) && ahead > 0 ? Math.min(most, ahead) : most;
    }

    private boolean inLine(Beam beam) {
      return beam.line() == at.line()
          && (at.frame() == Trigger.BeamAt.ANY_FRAME || at.frame() == beam.frame());
    }
  }

  /** Waits for a dropped line. The beats of a span all drop the same lines. */
  record DropWatch() implements Watch {
    @Override
    public boolean fires(Machine machine) {
      RewriteScheduler panel = machine.scan().panel();
      Sweep beat = machine.beat();
      return panel != null
          && beat != null
          && panel.wouldDrop(beat.y() - machine.scan().scroll().shown().bounds().y()) > 0;
    }

    @Override
    public int quiet(Machine machine, int most) {
      return fires(machine) ? 1 : most;
    }
  }
}
