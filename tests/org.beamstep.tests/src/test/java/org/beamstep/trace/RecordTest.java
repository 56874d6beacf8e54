package org.beamstep.trace;

import static org.beamstep.trace.DiagnosisTest.assertFindings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.beamstep.base.AtomicFile;
import org.beamstep.base.Progress;
import org.beamstep.io.load.Programs;
import org.beamstep.sim.Program;
import org.beamstep.sim.Run;
import org.beamstep.sim.RunLength;
import org.beamstep.testing.Repo;
import org.beamstep.trace.compare.Comparer;
import org.beamstep.trace.compare.Comparison;
import org.beamstep.trace.measure.Measurement;
import org.beamstep.trace.record.RunRecorder;
import org.beamstep.trace.vcd.SignalCensus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecordTest {
  @TempDir Path folder;

  static List<Path> cases() throws Exception {
    try (var files = Files.list(Repo.data("conformance"))) {
      return files.filter(file -> file.toString().endsWith(".display")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aRunMatchesAndMeasuresAsItself(Path display) throws Exception {
    Program program = Programs.load(display, null);
    Path trace = record(program, "run.vcd");
    int frames = Run.of(program, RunLength.UNTIL_IDLE, Progress.NONE).frameCrcs().length;
    Comparison comparison = compare(program, trace);
    assertFindings(comparison);
    assertEquals(frames, comparison.frames());
    try (Measurement measurement = Measurement.of(trace, List.of(), Progress.NONE)) {
      // Pins do not show the cell size.
      assertEquals(
          program.spec().timing().toString().split("cellWidth")[0],
          measurement.timing().toString().split("cellWidth")[0]);
      assertEquals(MeasureTest.crcs(program, frames), measurement.frameCrcs());
    }
  }

  @Test
  void survivesGtkwave() throws Exception {
    Program program = Programs.load(Repo.data("conformance/panel.display"), null);
    Path trace = record(program, "run.vcd");
    run(folder, "vcd2fst", "run.vcd", "run.fst");
    run(folder, "fst2vcd", "-f", "run.fst", "-o", "back.vcd");
    assertEquals(changes(trace), changes(folder.resolve("back.vcd")));
    assertFindings(compare(program, folder.resolve("back.vcd")));
  }

  @Test
  void holdsInnerSignalsAndPacksByName() throws Exception {
    Program program = Programs.load(Repo.data("conformance/four-windows.display"), null);
    Map<String, Long> changes = changes(record(program, "run.vcd"));
    for (String signal :
        List.of("comparator.max", "lane0.old", "lane0.protected", "address.HD", "beam.beamLine")) {
      assertTrue(changes.get("adapter." + signal) > 1, signal);
    }
    for (String name : List.of("run.vcd.gz", "run.vcd.xz")) {
      assertEquals(changes, changes(record(program, name)));
      assertTrue(Files.size(folder.resolve(name)) < Files.size(folder.resolve("run.vcd")) / 2);
    }
  }

  @Test
  void cancellingKeepsTheEarlierFile() throws Exception {
    Program program = Programs.load(Repo.data("conformance/panel.display"), null);
    Path file = Files.writeString(folder.resolve("run.vcd"), "earlier");
    Progress cancelling =
        (done, total) -> {
          if (done > 1) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class,
        () ->
            AtomicFile.write(
                file, RunRecorder.content(file, program, RunLength.UNTIL_IDLE, cancelling)));
    assertEquals("earlier", Files.readString(file));
  }

  private Path record(Program program, String name) throws Exception {
    Path file = folder.resolve(name);
    AtomicFile.write(file, RunRecorder.content(file, program, RunLength.UNTIL_IDLE, Progress.NONE));
    return file;
  }

  private static Comparison compare(Program program, Path trace) throws Exception {
    return Comparer.compare(program, trace, List.of(), false, Progress.NONE);
  }

  private static Map<String, Long> changes(Path trace) throws Exception {
    return SignalCensus.take(trace, Progress.NONE).stream()
        .collect(Collectors.toMap(entry -> entry.signal().name(), SignalCensus.Entry::changes));
  }

  static void run(Path folder, String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes());
    assertEquals(0, process.waitFor(), output);
  }
}
