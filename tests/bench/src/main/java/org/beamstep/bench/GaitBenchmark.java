package org.beamstep.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.beamstep.base.InputException;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.FontSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.script.ScriptParser;
import org.eclipse.jdt.annotation.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Frames a second in spans against {@code tick()}, for each stage, with a guarded write in every
 * clock.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class GaitBenchmark {
  private static final String VGA =
      "<timing pixelClockHz='25175000' hActive='640' hFront='16' hSync='96' hBack='48' vActive='480' vFront='10' vSync='2' vBack='33' %s/>";
  private static final String MEMORIES =
      """
      <buffer width='1280' height='480'>
        <memory name='left' width='960' height='480'><region name='a' width='960' height='480'/></memory>
        <memory name='right' width='960' height='480'><region name='b' x='320' width='960' height='480'/></memory>
      </buffer>""";

  @Param({"indexed", "text", "direct color", "virtual screen", "panel"})
  public String stage = "";

  /** Flat areas are painted by runs; noise is the worst case. */
  @Param({"flat", "noise"})
  public String contents = "";

  private @Nullable Machine machine;

  static void run() throws RunnerException {
    Map<String, Result<?>> results = new HashMap<>();
    Set<String> rows = new LinkedHashSet<>();
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include(GaitBenchmark.class.getName())
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run()) {
      String row =
          result.getParams().getParam("stage") + " | " + result.getParams().getParam("contents");
      rows.add(row);
      results.put(row + result.getPrimaryResult().getLabel(), result.getPrimaryResult());
    }
    Benchmarks.heading(
        "640x480 frames a second (JMH)", "Stage", "Contents", "tick()", "Spans", "Ratio");
    for (String row : rows) {
      double ticks = Objects.requireNonNull(results.get(row + "ticks")).getScore();
      double spans = Objects.requireNonNull(results.get(row + "spans")).getScore();
      Benchmarks.row("%s | %,.0f | %,.0f | %.0f", row, ticks, spans, spans / ticks);
    }
  }

  @Setup
  public void create() throws InputException {
    String elements =
        switch (stage) {
          case "text" -> VGA.formatted("cellWidth='8' cellHeight='16'");
          case "direct color" -> VGA.formatted("") + "<color mode='rgb565'/>";
          case "virtual screen" -> VGA.formatted("") + MEMORIES;
          case "panel" -> VGA.formatted("") + "<panel refreshLines='4' rewriteLines='3'/>";
          default -> VGA.formatted("");
        };
    String text =
        "<display:Adapter xmlns:display='urn:beamstep:display:1'>"
            + elements
            + "</display:Adapter>";
    AdapterSpec plain = Specs.of(DisplayFiles.parse(text, Path.of("bench.display")).valid());
    FontSpec font = stage.equals("text") ? new FontSpec("", 1, 0) : null;
    AdapterSpec spec =
        new AdapterSpec(
            "",
            plain.timing(),
            plain.buffer(),
            plain.color(),
            font,
            plain.windows(),
            plain.panel());
    Random random = new Random(1);
    byte[] glyphs = new byte[256 * 16];
    random.nextBytes(glyphs);
    char[] cells = new char[contents.equals("noise") ? (int) spec.buffer().bounds().area() : 0];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (char) random.nextInt(spec.maxValue() + 1);
    }
    String script =
        "range 0 "
            + spec.maxValue() / 2
            + "\nalu xor\nrepeat 1000000000\nfill 0 0 1280 480 1\nscroll 640 0\nfill 0 0 1280 480 2\nscroll 0 0\nend";
    machine =
        new Machine(
            new Program(spec, ScriptParser.parse("bench.scan", script), glyphs, cells, Map.of()));
  }

  @Benchmark
  public int ticks() {
    Machine running = Objects.requireNonNull(machine);
    for (long left = running.spec().timing().frameClocks(); left > 0; left--) {
      running.tick();
    }
    return running.screen().crc();
  }

  @Benchmark
  public int spans() {
    Machine running = Objects.requireNonNull(machine);
    running.runTo(running.clock() + running.spec().timing().frameClocks());
    return running.screen().crc();
  }
}
