package org.beamstep.cli.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.StagedFiles;
import org.beamstep.io.modes.Modelines;
import org.beamstep.io.palette.PaletteFormat;
import org.beamstep.io.transfer.ExportPlan;
import org.beamstep.io.transfer.FileExistsException;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.verilog.VerilogExport;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code beamstep export}. */
@Command(
    name = "export",
    sortOptions = false,
    description = "Write a configuration as Verilog, a C header, a palette or a modeline.")
public final class ExportCommand extends BaseCommand {
  @Option(
      names = "--verilog",
      paramLabel = "DIR",
      description = "The adapter, and a testbench that replays the script.")
  private @Nullable Path verilog;

  @Mixin private ProgramOptions inputs = new ProgramOptions();
  @Mixin private FramesOption frames = new FramesOption();

  @Option(
      names = "--c-header",
      paramLabel = "F",
      description = "Timing, layout and palette for a driver.")
  private @Nullable Path header;

  @Option(
      names = "--palette",
      paramLabel = "F",
      description = "The palette at reset: F.hex ($readmemh), F.coe, F.mif or F.gpl.")
  private @Nullable Path palette;

  @Option(names = "--modeline", description = "Print the timing as an X11 modeline.")
  private boolean modeline;

  @Option(
      names = "--force",
      description = "Replace a header or palette that did not come from an export.")
  private boolean force;

  @Override
  public int call() throws InputException, IOException {
    Path folder = verilog;
    if (folder == null && header == null && palette == null && !modeline) {
      throw misuse("nothing to export; give --verilog, --c-header, --palette or --modeline");
    }
    ExportPlan plan = plan();
    List<Path> written = new ArrayList<>(plan.files());
    try (StagedFiles files = new StagedFiles();
        ProgressLine progress = progress("Exporting")) {
      plan.stage(files);
      if (folder != null) {
        written.addAll(VerilogExport.write(inputs.load(), frames.length(this), folder, progress));
      }
      files.commit();
    }
    report(plan, written);
    return FINE;
  }

  private ExportPlan plan() throws InputException {
    ExportPlan plan = new ExportPlan(Specs.of(DisplayFiles.load(inputs.display())), force);
    try {
      plan.add(header, palette);
    } catch (FileExistsException e) {
      throw e.withWayOut("choose another name, or replace it with --force");
    }
    return plan;
  }

  private void report(ExportPlan plan, List<Path> written) throws InputException, IOException {
    String text = Modelines.format(plan.spec().timing());
    if (json()) {
      printJson(
          json -> {
            JsonLists.write(json, "files", written);
            json.name("modeline").value(text);
          });
      return;
    }
    // A modeline may be going down a pipe, so it has standard output to itself.
    PrintWriter messages = modeline ? err() : out();
    for (Path file : plan.files()) {
      messages.println(
          "Wrote "
              + file
              + (file.equals(palette) ? " (" + PaletteFormat.of(file).title() + ")" : ""));
    }
    if (verilog != null) {
      messages.println("Wrote " + (written.size() - plan.files().size()) + " files to " + verilog);
      messages.println("To simulate, run there: " + VerilogExport.RUN_COMMAND);
    }
    if (modeline) {
      out().println(text);
    }
  }
}
