package org.beamstep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code measure} in a 128 MB heap against GTKWave's vcd2fst, on one trace of 1 GB. */
final class TraceRatio {
  private TraceRatio() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    Path trace = scratch.resolve("large.vcd");
    Path converted = scratch.resolve("large.fst");
    try {
      LargeTrace.write(trace, 1L << 30);
      List<Cost> costs =
          Cost.inTurns(List.of(Cost.command("vcd2fst", trace, converted), measure(trace)));
      Benchmarks.heading(
          "A trace of 1 GB", "Program", "CPU s", "Wall s", "Peak MB", "vcd2fst's CPU / this");
      for (int i = 0; i < costs.size(); i++) {
        Cost cost = costs.get(i);
        Benchmarks.row(
            "%s | %.2f | %.2f | %.0f | %.1f",
            i == 0 ? "vcd2fst" : "measure, -Xmx128m",
            cost.cpu(),
            cost.wall(),
            cost.peakMegabytes(),
            costs.get(0).cpu() / cost.cpu());
      }
    } finally {
      Files.deleteIfExists(trace);
      Files.deleteIfExists(converted);
    }
  }

  static List<String> measure(Path trace) {
    return Cost.command(
        "env", "BEAMSTEP_JAVA_OPTS=-Xmx128m", "./beamstep", "measure", trace, "--json");
  }
}
