package org.beamstep.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.io.modes.ImportedTiming;
import org.beamstep.io.palette.PaletteFile;
import org.beamstep.io.palette.WordLayout;
import org.beamstep.io.transfer.FileExistsException;
import org.beamstep.io.transfer.ImportPlan;
import org.beamstep.io.transfer.ImportRequest;
import org.beamstep.io.transfer.ImportRequest.Existing;
import org.beamstep.model.display.ColorMode;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code beamstep import}. */
@Command(
    name = "import",
    sortOptions = false,
    description =
        "Start a configuration from a video mode, a palette or a memory image, or add them to one.")
public final class ImportCommand extends BaseCommand {
  @Mixin private TimingOptions timing = new TimingOptions();

  @Option(
      names = "--cell-width",
      paramLabel = "N",
      description = "Dots across one buffer location. Default: 8 with --crtc, else 1.")
  private @Nullable Integer cellWidth;

  @Option(
      names = "--cell-height",
      paramLabel = "N",
      description = "Lines down one buffer location. Default: R9 + 1 with --crtc, else 1.")
  private @Nullable Integer cellHeight;

  @Option(
      names = "--color",
      paramLabel = "MODE",
      description = "The color mode: ${COMPLETION-CANDIDATES}.")
  private @Nullable ColorMode color;

  @Option(
      names = "--palette",
      paramLabel = "F",
      description = "Palette entries: $readmemh, COE, MIF or GPL.")
  private @Nullable Path palette;

  @Option(
      names = "--palette-words",
      paramLabel = "LAYOUT",
      description = "${COMPLETION-CANDIDATES}. Default: as the width of the words suggests.")
  private @Nullable WordLayout layout;

  @Option(
      names = "--contents",
      paramLabel = "F",
      description = "The buffer at reset: $readmemh, COE, MIF or raw binary.")
  private @Nullable Path contents;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "X.display",
      description = "The configuration to create.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Let -o replace a configuration that exists.")
  private boolean force;

  @Option(
      names = "--into",
      paramLabel = "X.display",
      description = "Instead of -o: change only the imported parts of this configuration.")
  private @Nullable Path into;

  @Override
  public int call() throws InputException, IOException {
    ImportPlan plan;
    try {
      plan = ImportPlan.of(request());
    } catch (FileExistsException e) {
      throw e.withWayOut("change it with --into instead of -o, or replace it with --force");
    }
    List<Path> written = plan.write();
    if (json()) {
      printJson(
          json -> {
            JsonLists.write(json, "files", written);
            JsonLists.write(json, "notes", plan.summary());
          });
    } else {
      plan.summary().forEach(out()::println);
      written.forEach(file -> out().println("Wrote " + file));
    }
    return FINE;
  }

  private ImportRequest request() throws InputException {
    Path target = output == null ? into : output;
    if (target == null || (output != null && into != null)) {
      throw misuse(
          "name the configuration, with either -o (a new one) or --into (an existing one)");
    }
    int width = size("--cell-width", cellWidth);
    ImportedTiming imported = timing.read(this, width);
    Path paletteFile = palette;
    if (imported == null && paletteFile == null && contents == null) {
      throw misuse(
          "nothing to import; give --mode, --modeline, --edid, --crtc, --palette or --contents");
    }
    if (paletteFile == null && layout != null) {
      throw misuse("--palette-words goes with --palette");
    }
    Existing existing = force ? Existing.REPLACE : Existing.REFUSE;
    return new ImportRequest(
        target,
        into == null ? existing : Existing.UPDATE,
        imported,
        width,
        size("--cell-height", cellHeight),
        color,
        paletteFile == null ? null : PaletteFile.read(paletteFile, layout),
        contents);
  }

  private int size(String option, @Nullable Integer value) {
    if (value != null && value < 1) {
      throw misuse(option + " must be at least 1, not " + value);
    }
    return value == null ? 0 : value;
  }
}
