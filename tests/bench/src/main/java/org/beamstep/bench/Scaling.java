package org.beamstep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Whether time and memory grow faster than the work. */
final class Scaling {
  private static final int FRAMES = 200;
  private static final int LINES = 200_000;
  private static final long TRACE_BYTES = 100L << 20;

  private Scaling() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    Benchmarks.heading("Growth", "From, to", "Work", "CPU", "Peak memory");
    compare(
        "1080p, 4K",
        4,
        VerilatorRatio.beamstep(Workloads.BUSY, FRAMES),
        VerilatorRatio.beamstep(Workloads.enlarged(scratch, 2), FRAMES));
    compare(
        "1080p, 8K",
        16,
        VerilatorRatio.beamstep(Workloads.BUSY, FRAMES),
        VerilatorRatio.beamstep(Workloads.enlarged(scratch, 4), FRAMES));
    compare(
        "A script of 200,000 lines, of 2,000,000",
        10,
        script(scratch, LINES),
        script(scratch, 10 * LINES));
    Path small = scratch.resolve("small.vcd");
    Path large = scratch.resolve("large.vcd");
    try {
      LargeTrace.write(small, TRACE_BYTES);
      LargeTrace.write(large, 10 * TRACE_BYTES);
      compare(
          "A trace of 100 MB, of 1,000 MB",
          10,
          TraceRatio.measure(small),
          TraceRatio.measure(large));
    } finally {
      Files.deleteIfExists(small);
      Files.deleteIfExists(large);
    }
  }

  private static List<String> script(Path scratch, int lines) throws IOException {
    return Cost.command(
        "./beamstep",
        "run",
        Workloads.BUSY,
        "--script",
        Workloads.script(scratch, lines),
        "--json");
  }

  private static void compare(String name, int work, List<String> small, List<String> large)
      throws IOException, InterruptedException {
    List<Cost> costs = Cost.inTurns(List.of(small, large));
    Cost from = costs.get(0);
    Cost to = costs.get(1);
    Benchmarks.row(
        "%s | %d x | %.1f x (%.2f s, %.2f s) | %.1f x (%.0f MB, %.0f MB)",
        name,
        work,
        to.cpu() / from.cpu(),
        from.cpu(),
        to.cpu(),
        to.peakMegabytes() / from.peakMegabytes(),
        from.peakMegabytes(),
        to.peakMegabytes());
  }
}
