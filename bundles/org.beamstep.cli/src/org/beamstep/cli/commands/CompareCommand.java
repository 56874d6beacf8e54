package org.beamstep.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.sim.Program;
import org.beamstep.trace.compare.Comparer;
import org.beamstep.trace.compare.Comparison;
import org.beamstep.trace.compare.Finding;
import org.beamstep.trace.pins.Pin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code beamstep compare}. */
@Command(name = "compare", sortOptions = false, description = "Hold a trace against the model.")
public final class CompareCommand extends BaseCommand {
  @Mixin private ProgramOptions inputs = new ProgramOptions();

  @Parameters(
      index = "1",
      paramLabel = "T.vcd",
      description = "The trace: .vcd, .vcd.gz or .vcd.xz.")
  private Path trace = Path.of("");

  @Mixin private MapOption map = new MapOption();

  @Option(
      names = "--settled",
      description =
          "Hold every frame against the model's last: for a design that shows a fixed picture.")
  private boolean settled;

  @Override
  public int call() throws InputException, IOException {
    Program program = inputs.load();
    Comparison comparison;
    try (ProgressLine progress = progress("Comparing")) {
      comparison = Comparer.compare(program, trace, map.choices(), settled, progress);
    }
    if (json()) {
      printJson(json -> write(comparison, json));
    } else {
      out().println(comparison.verdict());
      comparison.findings().forEach(finding -> out().println("  " + finding.message()));
      MapOption.print(comparison.pins(), comparison.notes(), out());
    }
    return comparison.match() ? FINE : FINDING;
  }

  private static void write(Comparison comparison, JsonWriter json) throws IOException {
    json.name("match").value(comparison.match()).name("findings").beginArray();
    for (Finding finding : comparison.findings()) {
      write(finding, json.beginObject());
      json.endObject();
    }
    json.endArray().name("frames").value(comparison.frames());
    MapOption.write(comparison.pins(), comparison.notes(), json);
  }

  private static void write(Finding finding, JsonWriter json) throws IOException {
    json.name("signal").value(finding.signal().label()).name("kind").value(finding.kind().label());
    json.name("message").value(finding.message());
    if (finding.kind() == Finding.Kind.SHIFT) {
      json.name("clocks").value(finding.clocks());
    }
    Finding.Spot spot = finding.spot();
    if (spot != null) {
      json.name("frame").value(spot.frame()).name("x").value(spot.x()).name("y").value(spot.y());
      json.name("modelClock").value(spot.modelClock()).name("time").value(spot.time());
    }
    Finding.Values values = finding.values();
    if (values != null && finding.signal() == Pin.RGB) {
      json.name("expected").value(Numbers.formatRgb((int) values.expected()));
      json.name("actual").value(Numbers.formatRgb((int) values.actual()));
    } else if (values != null) {
      json.name("expected").value(values.expected()).name("actual").value(values.actual());
    }
  }
}
