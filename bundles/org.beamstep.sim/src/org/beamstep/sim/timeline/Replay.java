package org.beamstep.sim.timeline;

import java.util.List;
import org.beamstep.base.Progress;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;

/** A machine that moves forward and meets the user's edits on its way. */
final class Replay {
  private static final int REPORT_EVERY = 1 << 8;

  private final Machine machine;
  private final List<Edit> edits;
  private int nextEdit;
  private int steps;

  /** Starts from a copy of a machine that includes so many of the edits. */
  Replay(Machine from, List<Edit> edits, int included) {
    machine = new Machine(from);
    this.edits = edits;
    nextEdit = included;
    applyEdits();
  }

  Machine machine() {
    return machine;
  }

  int editsApplied() {
    return nextEdit;
  }

  boolean reached(Moment goal) {
    return machine.clock() > goal.clock()
        || machine.clock() == goal.clock()
            && !(machine.instant() && machine.moment().isBefore(goal));
  }

  /**
   * Goes to the next moment at which a watch could fire, or sooner. The goal must not be reached
   * yet.
   */
  void step(Moment goal, List<Watch> watches) {
    if (machine.instant()) {
      machine.retire();
    } else {
      long until =
          nextEdit < edits.size()
              ? Math.min(goal.clock(), edits.get(nextEdit).moment().clock())
              : goal.clock();
      int clocks = (int) Math.min(until - machine.clock(), machine.steadyClocks());
      for (int i = 0; i < watches.size(); i++) {
        clocks = watches.get(i).quiet(machine, clocks);
      }
      machine.span(clocks);
    }
    applyEdits();
  }

  /** Reports clocks. */
  void runTo(Moment goal, Progress progress) {
    while (!reached(goal)) {
      step(goal, List.of());
      report(goal, progress);
    }
  }

  /** Reports now and then. */
  void report(Moment goal, Progress progress) {
    if (++steps % REPORT_EVERY == 0) {
      progress.report(machine.clock(), goal.clock());
    }
  }

  private void applyEdits() {
    while (nextEdit < edits.size() && !machine.moment().isBefore(edits.get(nextEdit).moment())) {
      machine.apply(edits.get(nextEdit++).setting());
    }
  }
}
