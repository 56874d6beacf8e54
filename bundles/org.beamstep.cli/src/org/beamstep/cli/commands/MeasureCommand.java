package org.beamstep.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.base.StagedFiles;
import org.beamstep.io.image.Png;
import org.beamstep.io.modes.ModeMatch;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.trace.measure.Measurement;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code beamstep measure}. */
@Command(
    name = "measure",
    sortOptions = false,
    description = "Measure a video trace's timing, with no model.")
public final class MeasureCommand extends BaseCommand {
  private static final String FRAME_NUMBER = "%d";
  private static final int LISTED_CRCS = 8;

  @Parameters(paramLabel = "T.vcd", description = "The trace: .vcd, .vcd.gz or .vcd.xz.")
  private Path trace = Path.of("");

  @Mixin private MapOption map = new MapOption();

  @Option(
      names = "--png",
      paramLabel = "F",
      description = "Save the last whole frame; with %%d in the name, every one.")
  private @Nullable Path png;

  @Override
  public int call() throws InputException, IOException {
    protect(List.of(trace), png);
    try (ProgressLine progress = progress("Measuring");
        Measurement measurement = Measurement.of(trace, map.choices(), progress)) {
      Path file = png;
      if (file != null) {
        save(measurement, file, progress);
      }
      progress.close();
      List<String> crcs =
          measurement.frameCrcs().stream().map(HexFormat.of()::toHexDigits).toList();
      if (json()) {
        printJson(json -> write(measurement, crcs, json));
      } else {
        measurement.describe().forEach(out()::println);
        out()
            .println(
                "Whole frames: "
                    + crcs.size()
                    + ", with CRCs "
                    + String.join(" ", crcs.subList(0, Math.min(crcs.size(), LISTED_CRCS)))
                    + (crcs.size() > LISTED_CRCS ? " ..." : ""));
        MapOption.print(measurement.pins(), measurement.notes(), out());
      }
    }
    return FINE;
  }

  private void save(Measurement measurement, Path file, Progress progress) throws InputException {

    String name = String.valueOf(file.getFileName());
    int frames = measurement.frameCrcs().size();
    try (StagedFiles files = new StagedFiles()) {
      for (int frame = name.contains(FRAME_NUMBER) ? 0 : frames - 1; frame < frames; frame++) {
        progress.report(frame, frames);
        var picture = measurement.picture(frame);
        files.add(
            file.resolveSibling(name.replace(FRAME_NUMBER, Integer.toString(frame))),
            out -> Png.write(picture, out));
      }
      files.commit();
    }
  }

  private static void write(Measurement measurement, List<String> crcs, JsonWriter json)
      throws IOException {
    TimingSpec timing = measurement.timing();
    json.name("pixelClockHz").value(timing.pixelClockHz());
    json.name("hActive").value(timing.hActive()).name("hFront").value(timing.hFront());
    json.name("hSync").value(timing.hSync()).name("hBack").value(timing.hBack());
    json.name("vActive").value(timing.vActive()).name("vFront").value(timing.vFront());
    json.name("vSync").value(timing.vSync()).name("vBack").value(timing.vBack());
    json.name("hSyncPositive").value(timing.hSyncPositive());
    json.name("vSyncPositive").value(timing.vSyncPositive());
    JsonLists.write(json, "frameCrcs", crcs);
    json.name("lineRateHz").value((double) timing.pixelClockHz() / timing.hTotal());
    json.name("frameRateHz").value((double) timing.pixelClockHz() / timing.frameClocks());
    ModeMatch nearest = measurement.nearestMode();
    json.name("nearestMode").value(nearest.mode().label());
    JsonLists.write(json, "differences", nearest.differences());
    MapOption.write(measurement.pins(), measurement.notes(), json);
  }
}
