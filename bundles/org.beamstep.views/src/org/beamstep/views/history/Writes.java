package org.beamstep.views.history;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.Progress;
import org.beamstep.sim.timeline.Edit;
import org.beamstep.sim.timeline.History;
import org.beamstep.sim.timeline.Snapshot;
import org.beamstep.sim.timeline.WriteEvent;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The writes aimed at one location before a clock, which may lie beyond the present. It is kept
 * from step to step, so that a step replays only the clocks that it adds.
 *
 * @param events the last {@link History#MOST} of them
 * @param edits those of the timeline that they hold for
 */
record Writes(
    Target.Location location, long until, List<WriteEvent> events, long total, List<Edit> edits) {
  static Writes of(
      Target.Location location, Snapshot snapshot, @Nullable Writes known, Progress progress) {
    long now = snapshot.machine().clock();
    Writes base =
        known != null && known.serves(location, snapshot)
            ? known
            : new Writes(location, 0, List.of(), 0, snapshot.edits());
    if (now <= base.until) {
      return base;
    }
    History added = snapshot.history(location.x(), location.y(), base.until, progress);
    List<WriteEvent> all = new ArrayList<>(base.events);
    all.addAll(added.writes());
    List<WriteEvent> kept =
        List.copyOf(all.subList(Math.max(0, all.size() - History.MOST), all.size()));
    return new Writes(location, now, kept, base.total + added.total(), base.edits);
  }

  /** How many have been left out at the start. */
  long omitted() {
    return total - events.size();
  }

  private boolean serves(Target.Location wanted, Snapshot snapshot) {
    return location.equals(wanted)
        && edits.equals(snapshot.edits())
        && (omitted() == 0 || until <= snapshot.machine().clock());
  }
}
