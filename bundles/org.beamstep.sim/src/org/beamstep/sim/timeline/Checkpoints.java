package org.beamstep.sim.timeline;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;

/**
 * The checkpoints of a timeline, within a memory budget. When it is spent they thin out with their
 * distance from the present, so near steps stay quick however long the run is.
 */
final class Checkpoints {
  /** Keeps the search for one to drop short. */
  private static final int MOST = 256;

  private final long budget;

  /** In time order. The first is the reset state, which is always kept. */
  private final List<Checkpoint> kept = new ArrayList<>();

  private final List<Long> costs = new ArrayList<>();

  Checkpoints(Machine atReset, long budget) {
    this.budget = budget;
    kept.add(new Checkpoint(atReset, 0));
    costs.add(0L);
  }

  List<Checkpoint> list() {
    return List.copyOf(kept);
  }

  long bytes() {
    long bytes = 0;
    for (long cost : costs) {
      bytes += cost;
    }
    return bytes;
  }

  /** The last checkpoint that is not after a moment. */
  Checkpoint floor(Moment moment) {
    return kept.get(floorIndex(kept, moment));
  }

  static int floorIndex(List<Checkpoint> checkpoints, Moment moment) {
    int index = checkpoints.size() - 1;
    while (index > 0 && moment.isBefore(checkpoints.get(index).moment())) {
      index--;
    }
    return index;
  }

  void add(Checkpoint checkpoint) {
    int index = floorIndex(kept, checkpoint.moment()) + 1;
    kept.add(index, checkpoint);
    costs.add(index, 0L);
    recount(index);
    recount(index + 1);
    while (kept.size() > 1 && (kept.size() > MOST || bytes() > budget)) {
      remove(leastMissed(checkpoint.moment().clock()));
    }
  }

  /** Drops those that an edit at this moment outdates. */
  void dropFrom(Moment moment) {
    while (kept.size() > 1 && !kept.get(kept.size() - 1).moment().isBefore(moment)) {
      remove(kept.size() - 1);
    }
  }

  private int leastMissed(long present) {
    int best = kept.size() - 1;
    double bestScore = Double.MAX_VALUE;
    for (int i = 1; i < kept.size(); i++) {
      long next = i + 1 < kept.size() ? clock(i + 1) : 2 * clock(i) - clock(i - 1);
      double score = (next - clock(i - 1)) / (Math.abs(clock(i) - present) + 1.0);
      if (score < bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  private long clock(int index) {
    return kept.get(index).machine().clock();
  }

  private void remove(int index) {
    kept.remove(index);
    costs.remove(index);
    recount(index);
  }

  private void recount(int index) {
    if (index < kept.size()) {
      costs.set(index, kept.get(index).bytesBeyond(kept.get(index - 1)));
    }
  }
}
