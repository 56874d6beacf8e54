package org.beamstep.sim.timeline;

import java.util.List;
import org.beamstep.base.Progress;
import org.beamstep.sim.Moment;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds a breakpoint's Nth hit with a replay of its own from reset, which goes on where it left
 * off.
 */
final class HitCounter {
  private final Replay replay;
  private final Watch watch;
  private int hitsLeft;

  HitCounter(Breakpoint breakpoint, Replay fromReset) {
    replay = fromReset;
    watch = Watch.of(breakpoint.trigger());
    hitsLeft = breakpoint.hitCount() - (watch.fires(replay.machine()) ? 1 : 0);
  }

  /** The hit's moment; null if it lies beyond the limit and has not been found before. */
  @Nullable
  Moment find(Moment limit, Progress progress) {
    List<Watch> watches = List.of(watch);
    while (hitsLeft > 0 && !replay.reached(limit)) {
      replay.step(limit, watches);
      hitsLeft -= watch.fires(replay.machine()) ? 1 : 0;
      replay.report(limit, progress);
    }
    return hitsLeft == 0 ? replay.machine().moment() : null;
  }
}
