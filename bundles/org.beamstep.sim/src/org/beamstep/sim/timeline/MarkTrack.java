package org.beamstep.sim.timeline;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.sim.Machine;

/** A bounded list of marks. When it is full, the least distance between two marks doubles. */
final class MarkTrack {
  private static final int MOST = 2048;

  private List<Overview.Mark> marks = new ArrayList<>();
  private long gap = 1;

  /** The first clock that may be marked. */
  private long open;

  boolean wants(long clock) {
    return clock >= open;
  }

  long open() {
    return open;
  }

  void add(Machine machine) {
    keep(new Overview.Mark(machine.clock(), machine.sequencer().line()));
    while (marks.size() > MOST) {
      gap *= 2;
      refill(Long.MAX_VALUE);
    }
  }

  void dropFrom(long clock) {
    refill(clock);
  }

  List<Overview.Mark> marks() {
    return List.copyOf(marks);
  }

  private void refill(long before) {
    List<Overview.Mark> old = marks;
    marks = new ArrayList<>();
    open = 0;
    old.stream().filter(mark -> mark.clock() < before).forEach(this::keep);
  }

  private void keep(Overview.Mark mark) {
    if (wants(mark.clock())) {
      marks.add(mark);
      open = mark.clock() + gap;
    }
  }
}
