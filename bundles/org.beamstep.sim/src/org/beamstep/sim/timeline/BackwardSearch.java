package org.beamstep.sim.timeline;

import java.util.List;
import org.beamstep.base.Progress;
import org.beamstep.sim.Moment;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the last hit from one moment on and before another, by replaying the stretches between
 * checkpoints, latest first.
 */
final class BackwardSearch {
  /** Breakpoints that fire at one moment. */
  record Hit(Moment moment, List<Breakpoint> breakpoints) {}

  private BackwardSearch() {}

  static @Nullable Hit last(
      List<Breakpoint> breakpoints,
      Moment from,
      Moment before,
      List<Checkpoint> checkpoints,
      List<Edit> edits,
      Progress progress) {
    Moment end = before;
    Hit hit = null;
    for (int i = Checkpoints.floorIndex(checkpoints, before);
        i >= 0 && hit == null && end.clock() >= from.clock() && !breakpoints.isEmpty();
        i--) {
      Replay replay = checkpoints.get(i).replay(edits);
      // Nothing need be watched until the clock before the first that counts.
      replay.runTo(Moment.settled(from.clock() - 1), progress);
      Lookout lookout = new Lookout(breakpoints);
      List<Breakpoint> hits = lookout.hits(replay.machine());
      // A condition's edge at a checkpoint can only be seen from the stretch before it.
      hits = i == 0 ? hits : List.of();
      while (true) {
        Moment now = replay.machine().moment();
        if (!hits.isEmpty() && replay.reached(from) && now.isBefore(before)) {
          hit = new Hit(now, hits);
        }
        if (replay.reached(end)) {
          break;
        }
        replay.step(end, lookout.watches());
        hits = lookout.hits(replay.machine());
        replay.report(end, progress);
      }
      end = checkpoints.get(i).moment();
    }
    return hit;
  }
}
