package org.beamstep.trace.record;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.beamstep.base.AtomicFile;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.signal.Signal;
import org.beamstep.sim.signal.Stage;
import org.beamstep.trace.record.VcdWriter.Variable;
import org.eclipse.jdt.annotation.Nullable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * Dumps a run: the pins in the top scope, the inner signals in a scope for each stage, and one for
 * each lane. Values change while clk is low, so each rising edge samples one model clock.
 */
public final class RunRecorder {
  private static final int REPORT_EVERY = 1 << 10;

  private record Probe(Signal signal, Variable variable) {}

  private final Machine machine;
  private final AdapterSpec spec;
  private final VcdWriter writer;
  private final EdgeTimes times;
  private final Variable clk;
  private final @Nullable Variable line;
  private final List<Probe> shared = new ArrayList<>();
  private final List<List<Probe>> lanes = new ArrayList<>();
  private int busyLanes;

  private RunRecorder(Program program, OutputStream out) throws IOException {
    machine = new Machine(program);
    spec = program.spec();
    writer = new VcdWriter(out);
    times = new EdgeTimes(spec.timing().pixelClockHz());
    writer.line("$version Beamstep $end");
    writer.line("$timescale " + times.unit() + " $end");
    writer.line("$scope module adapter $end");
    clk = writer.declare("clk", 1);
    shared.addAll(declare(signalsOf(Stage.PINS)));
    line = spec.panel() == null ? null : writer.declare("line", Signal.SENT_LINE.bits(spec));
    for (Stage stage : Stage.values()) {
      if (stage != Stage.PINS && !signalsOf(stage).isEmpty()) {
        shared.addAll(declareScope(stage.name().toLowerCase(Locale.ROOT), signalsOf(stage)));
      }
    }
    for (; busyLanes < spec.buffer().lanes(); busyLanes++) {
      lanes.add(
          declareScope(
              "lane" + busyLanes, Arrays.stream(Signal.values()).filter(Signal::perLane).toList()));
    }
    writer.line("$upscope $end");
    writer.line("$enddefinitions $end");
  }

  /**
   * The content of a trace file, compressed if its name ends in .gz or .xz. Progress counts clocks.
   */
  public static AtomicFile.Content content(
      Path file, Program program, RunLength length, Progress progress) {
    return raw -> {
      String name = file.toString().toLowerCase(Locale.ROOT);
      try (OutputStream out =
          name.endsWith(".gz")
              ? new GZIPOutputStream(raw)
              : name.endsWith(".xz") ? new XZOutputStream(raw, new LZMA2Options(1)) : raw) {
        new RunRecorder(program, out).record(length, progress);
      }
    };
  }

  private void record(RunLength length, Progress progress) throws IOException {
    do {
      if (machine.clock() % REPORT_EVERY == 0) {
        progress.report(machine.clock(), length.total() * spec.timing().frameClocks());
      }
      machine.settle();
      edge(0);
      if (machine.clock() == 0) {
        writer.line("$dumpvars");
        sample();
        writer.line("$end");
      } else {
        sample();
      }
      edge(1);
      machine.tick();
    } while (!length.endsAt(machine));
    edge(0);
    writer.flush();
  }

  private void edge(int level) throws IOException {
    writer.line("#" + times.next());
    clk.set(level);
  }

  private void sample() throws IOException {
    for (Probe probe : shared) {
      probe.variable().set(probe.signal().read(machine));
    }
    Variable sent = line;
    if (sent != null) {
      sent.set(Math.max(0, machine.scan().shownLine()));
    }
    // An idle lane reads 0 throughout, so it is read only in the clock in which it stops.
    int count = machine.laneCount();
    for (int lane = 0; lane < Math.max(count, busyLanes); lane++) {
      for (Probe probe : lanes.get(lane)) {
        probe.variable().set(probe.signal().read(machine, lane));
      }
    }
    busyLanes = count;
  }

  /** The packed color is left out, since its three channels are there. */
  private List<Signal> signalsOf(Stage stage) {
    return Arrays.stream(Signal.values())
        .filter(
            signal ->
                signal.stage() == stage
                    && signal.existsIn(spec)
                    && !signal.perLane()
                    && signal != Signal.RGB)
        .toList();
  }

  private List<Probe> declareScope(String name, List<Signal> signals) throws IOException {
    writer.line("$scope module " + name + " $end");
    List<Probe> probes = declare(signals);
    writer.line("$upscope $end");
    return probes;
  }

  private List<Probe> declare(List<Signal> signals) throws IOException {
    List<Probe> probes = new ArrayList<>();
    for (Signal signal : signals) {
      // In a trace, "line" is a panel's pin.
      probes.add(
          new Probe(
              signal,
              writer.declare(
                  signal == Signal.LINE ? "beamLine" : signal.label(), signal.bits(spec))));
    }
    return probes;
  }
}
