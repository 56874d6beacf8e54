package org.beamstep.views.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beamstep.sim.timeline.Edit;
import org.beamstep.sim.timeline.Overview;
import org.beamstep.sim.timeline.Snapshot;
import org.beamstep.ui.Icons;
import org.beamstep.views.Symbol;

/** Something worth finding on the timeline. */
record Landmark(long clock, Symbol symbol, String text) {
  private static final Symbol ESCAPE = Symbol.of(Icons.ESCAPED);
  private static final Symbol FAILURE = Symbol.of(Icons.FAILED);
  private static final Symbol EDIT = Symbol.of(Icons.EDIT);

  /** Escapes, failed expectations and edits, in time order. */
  static List<Landmark> of(Snapshot snapshot) {
    List<Landmark> all = new ArrayList<>();
    for (Overview.Mark mark : snapshot.overview().escapes()) {
      all.add(new Landmark(mark.clock(), ESCAPE, "Escape in script line " + mark.scriptLine()));
    }
    for (Overview.Mark mark : snapshot.overview().failedExpects()) {
      all.add(
          new Landmark(mark.clock(), FAILURE, "Failed expect in script line " + mark.scriptLine()));
    }
    for (Edit edit : snapshot.edits()) {
      all.add(new Landmark(edit.moment().clock(), EDIT, "Change from the debugger"));
    }
    all.sort(Comparator.comparingLong(Landmark::clock));
    return all;
  }
}
