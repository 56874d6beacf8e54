package org.beamstep.views.buffer;

import org.beamstep.model.spec.BufferSpec;
import org.beamstep.sim.buffer.CellPlane;
import org.beamstep.sim.write.RangeComparator;
import org.beamstep.sim.write.WriteMarks;

/** The legend's counts, over the whole virtual screen. Escapes count as written, too. */
record Census(Scene scene, long guarded, long written, long refused, long escaped) {
  /** Reads every location, so it is not for the UI thread. */
  static Census of(Scene scene) {
    BufferSpec buffer = scene.subject().spec().buffer();
    WriteMarks marks = scene.marks();
    long written = 0;
    long refused = 0;
    long escaped = 0;
    for (int y = 0; y < buffer.height(); y++) {
      for (int x = 0, run; x < buffer.width(); x += run) {
        run = marks.runLength(x, y, buffer.width() - x);
        int mark = MarkMask.at(marks, x, y);
        written += (mark & MarkMask.WRITTEN) == 0 ? 0 : run;
        refused += (mark & MarkMask.REFUSED) == 0 ? 0 : run;
        escaped += (mark & MarkMask.ESCAPED) == 0 ? 0 : run;
      }
    }
    return new Census(
        scene, guarded(scene, buffer.width() * buffer.height()), written, refused, escaped);
  }

  private static long guarded(Scene scene, int size) {
    CellPlane plane = scene.machine().buffer().virtualScreen();
    RangeComparator comparator = scene.comparator();
    long guarded = 0;
    for (int address = 0, run; address < size; address += run) {
      run = plane.runLength(address, size - address);
      guarded += comparator.passes(plane.get(address)) ? 0 : run;
    }
    return guarded;
  }
}
