package org.beamstep.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The command line against Verilator's build of the same workload, whole process against whole
 * process.
 */
final class VerilatorRatio {
  private static final int FRAMES = 400;

  private VerilatorRatio() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    Path peer = scratch.resolve("verilator").toAbsolutePath();
    Path sources = Workloads.BUSY.toAbsolutePath();
    // Verilator's makefile appends -Os to CFLAGS unless OPT_FAST and OPT_GLOBAL say otherwise.
    Cost.of(
        Cost.command(
            "verilator",
            "--cc",
            "--exe",
            "--build",
            "-O3",
            "--x-assign",
            "fast",
            "--x-initial",
            "fast",
            "--Mdir",
            peer,
            "-CFLAGS",
            "-O3 -march=native",
            "-MAKEFLAGS",
            "OPT_FAST=-O3 OPT_GLOBAL=-O3",
            sources.resolveSibling("adapter.v"),
            sources.resolveSibling("main.cpp")));
    List<String> names =
        List.of("Verilator", "Beamstep", "Beamstep, on noise", "Beamstep, one frame");
    List<Cost> costs =
        Cost.inTurns(
            List.of(
                Cost.command(peer.resolve("Vadapter"), FRAMES),
                beamstep(Workloads.BUSY, FRAMES),
                beamstep(Workloads.noise(scratch), FRAMES),
                beamstep(Workloads.BUSY, 1)));
    Benchmarks.heading(
        FRAMES + " frames of 1080p",
        "Program",
        "CPU s",
        "Wall s",
        "Peak MB",
        "Verilator's CPU / this");
    for (int i = 0; i < costs.size(); i++) {
      Cost cost = costs.get(i);
      String ratio =
          i == costs.size() - 1
              ? ""
              : String.format(Locale.ROOT, "%.1f", costs.get(0).cpu() / cost.cpu());
      Benchmarks.row(
          "%s | %.2f | %.2f | %.0f | %s",
          names.get(i), cost.cpu(), cost.wall(), cost.peakMegabytes(), ratio);
    }
  }

  static List<String> beamstep(Path display, int frames) {
    return Cost.command("./beamstep", "run", display, "--frames", frames, "--json");
  }
}
