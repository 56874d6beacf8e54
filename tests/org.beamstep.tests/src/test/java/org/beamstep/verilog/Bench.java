package org.beamstep.verilog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.io.load.Programs;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.Run;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.RunSummary;
import org.beamstep.trace.compare.Comparer;
import org.beamstep.trace.compare.Comparison;

/** An export in a folder, and the tools that a user runs on it. */
record Bench(Program program, RunLength length, Path folder) {
  static Bench export(Program program, RunLength length, Path folder) throws InputException {
    VerilogExport.write(program, length, folder, Progress.NONE);
    return new Bench(program, length, folder);
  }

  static Bench export(Program program, Path folder) throws InputException {
    return export(program, RunLength.UNTIL_IDLE, folder);
  }

  /** Saves the elements of a configuration and a script in a folder, and loads them. */
  static Program program(Path folder, String elements, String script) throws Exception {
    Files.writeString(folder.resolve("test.scan"), script);
    return Programs.load(
        Files.writeString(
            folder.resolve("test.display"),
            "<display:Adapter xmlns:display='urn:beamstep:display:1'>"
                + elements
                + "</display:Adapter>"),
        null);
  }

  /** Runs the design in Icarus, and holds its pins and its counts against the simulator's. */
  void assertAgrees() throws Exception {
    RunSummary run = Run.of(program, length, Progress.NONE);
    Map<String, Long> counts = simulate();
    Comparison comparison = compare();
    assertEquals(List.of(), comparison.findings());
    assertEquals(run.frameCrcs().length, comparison.frames());
    assertEquals(counts(run), counts);
  }

  void assertLintsClean() throws Exception {
    assertEquals("", shell("verilator --lint-only -Wall *.v"));
  }

  /** The figures that the testbench prints. Any other line, such as a warning, fails. */
  Map<String, Long> simulate() throws Exception {
    Map<String, Long> counts = new TreeMap<>(Map.of("memory", 0L, "startAddress", 0L));
    for (String line : shell(VerilogExport.RUN_COMMAND).lines().toList()) {
      if (!line.startsWith("VCD info:")) {
        assertTrue(line.matches("\\w+ \\d+"), line);
        counts.put(line.split(" ")[0], Long.valueOf(line.split(" ")[1]));
      }
    }
    return counts;
  }

  Comparison compare() throws InputException {
    return Comparer.compare(
        program, folder.resolve("adapter.vcd"), List.of(), false, Progress.NONE);
  }

  void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertNotEquals(text, text.replace(from, to), file + " lacks " + from);
    Files.writeString(folder.resolve(file), text.replace(from, to));
  }

  private static Map<String, Long> counts(RunSummary run) {
    Machine machine = run.machine();
    Map<String, Long> counts = new TreeMap<>();
    counts.put("clocks", machine.clock());
    counts.put("written", machine.port().written());
    counts.put("protected", machine.port().refused());
    counts.put("escapes", machine.port().escapes());
    counts.put("memory", (long) run.viewport().memory());
    counts.put("startAddress", (long) run.viewport().startAddress());
    if (machine.scan().pen().address() >= 0) {
      counts.put("penAddress", (long) machine.scan().pen().address());
    }
    if (machine.scan().panel() != null) {
      counts.put("droppedLines", machine.scan().panel().dropped());
    }
    return counts;
  }

  private String shell(String command) throws IOException, InterruptedException {
    Path log = folder.resolve("tool.log");
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), command + " does not end");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String output = Files.readString(log);
    assertEquals(0, process.exitValue(), command + "\n" + output);
    return output;
  }
}
