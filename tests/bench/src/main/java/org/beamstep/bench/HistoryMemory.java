package org.beamstep.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.io.load.Programs;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.timeline.Timeline;

/** The heap that a timeline holds as its run gets longer, on the workload that shares least. */
final class HistoryMemory {
  private HistoryMemory() {}

  static void run(Path scratch) throws IOException, InputException {
    Program program = Programs.load(Workloads.noise(scratch), null);
    Timeline timeline = new Timeline(program, Timeline.DEFAULT_BUDGET);
    long before = liveBytes();
    Benchmarks.heading(
        "History of the noise workload, with a budget of 256 MB",
        "Frames",
        "Checkpoints / budget",
        "Growth of the live heap / budget");
    for (int frames : new int[] {60, 600, 6000}) {
      timeline.resume(new RunLength(frames), List.of(), Progress.NONE);
      double live = liveBytes() - before;
      Benchmarks.row(
          "%,d | %.2f | %.2f",
          frames,
          (double) timeline.historyBytes() / Timeline.DEFAULT_BUDGET,
          live / Timeline.DEFAULT_BUDGET);
    }
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
