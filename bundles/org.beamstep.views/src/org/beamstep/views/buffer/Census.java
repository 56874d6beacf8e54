package org.beamstep.views.buffer;

import java.util.Optional;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.sim.buffer.CellPlane;
import org.beamstep.sim.write.RangeComparator;
import org.beamstep.sim.write.WriteMarks;

/** The legend's counts, over the whole virtual screen. Escapes count as written, too. */
record Census(Scene scene, long guarded, long written, long refused, long escaped) {
  /** So many runs of equal cells take well under a millisecond to count. */
  private static final int FEW_RUNS = 20_000;

  /** Reads every location, so it is not for the UI thread. */
  static Census of(Scene scene) {
    return count(scene, Long.MAX_VALUE).orElseThrow();
  }

  /** The same for any thread, but empty where the picture is too detailed to count at once. */
  static Optional<Census> quick(Scene scene) {
    return count(scene, FEW_RUNS);
  }

  private static Optional<Census> count(Scene scene, long mostRuns) {
    BufferSpec buffer = scene.subject().spec().buffer();
    CellPlane values = scene.machine().buffer().virtualScreen();
    RangeComparator comparator = scene.comparator();
    WriteMarks marks = scene.marks();
    long runs = 0;
    long guarded = 0;
    long written = 0;
    long refused = 0;
    long escaped = 0;
    for (int y = 0; y < buffer.height() && runs <= mostRuns; y++) {
      for (int x = 0, run; x < buffer.width(); x += run, runs++) {
        run = values.runLength(y * buffer.width() + x, buffer.width() - x);
        guarded += comparator.passes(values.get(y * buffer.width() + x)) ? 0 : run;
      }
      for (int x = 0, run; x < buffer.width(); x += run, runs++) {
        run = marks.runLength(x, y, buffer.width() - x);
        int mark = MarkMask.at(marks, x, y);
        written += (mark & MarkMask.WRITTEN) == 0 ? 0 : run;
        refused += (mark & MarkMask.REFUSED) == 0 ? 0 : run;
        escaped += (mark & MarkMask.ESCAPED) == 0 ? 0 : run;
      }
    }
    return runs > mostRuns
        ? Optional.empty()
        : Optional.of(new Census(scene, guarded, written, refused, escaped));
  }
}
