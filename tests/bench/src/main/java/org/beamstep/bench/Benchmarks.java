package org.beamstep.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Runs the named benchmarks from the root of a checkout, and prints Markdown tables. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Path scratch = Files.createDirectories(Path.of("tests/bench/target/scratch"));
    for (String name : args) {
      switch (name) {
        case "verilator" -> VerilatorRatio.run(scratch);
        case "gaits" -> GaitBenchmark.run();
        case "trace" -> TraceRatio.run(scratch);
        case "scaling" -> Scaling.run(scratch);
        case "history" -> HistoryMemory.run(scratch);
        default -> throw new IllegalArgumentException("No benchmark is named " + name);
      }
    }
  }

  static void heading(String title, String... columns) {
    System.out.printf(
        "%n%s%n%n| %s |%n|%s%n", title, String.join(" | ", columns), "---|".repeat(columns.length));
  }

  static void row(String format, Object... values) {
    System.out.printf(Locale.ROOT, "| " + format + " |%n", values);
  }
}
