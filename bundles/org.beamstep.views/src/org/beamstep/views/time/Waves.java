package org.beamstep.views.time;

import java.util.List;
import java.util.stream.Stream;
import org.beamstep.base.Progress;
import org.beamstep.sim.signal.Signal;
import org.beamstep.sim.timeline.Edit;
import org.beamstep.sim.timeline.Snapshot;

/**
 * The values of some signals over a stretch of clocks. They hold wherever the session travels,
 * until it is edited.
 *
 * @param values by signal, then by clock; last comes {@link Signal#WRITE}
 */
record Waves(List<Signal> signals, long first, int clocks, long[][] values, List<Edit> edits) {
  static final Waves NONE = new Waves(List.of(), 0, 0, new long[0][], List.of());

  /** The value of a lane's signal in a clock without a write. */
  static final long IDLE = Long.MIN_VALUE;

  /** Simulates. */
  static Waves of(
      Snapshot snapshot, List<Signal> signals, long first, int clocks, Progress progress) {
    List<Signal> read = Stream.concat(signals.stream(), Stream.of(Signal.WRITE)).toList();
    return new Waves(
        signals,
        first,
        clocks,
        snapshot.waveforms(read, first, clocks, progress),
        snapshot.edits());
  }

  boolean holdFor(Snapshot snapshot, List<Signal> wanted) {
    return signals.equals(wanted) && edits.equals(snapshot.edits());
  }

  long end() {
    return first + clocks;
  }

  long at(int row, long clock) {
    int index = (int) (clock - first);
    return signals.get(row).perLane() && values[signals.size()][index] == 0
        ? IDLE
        : values[row][index];
  }
}
