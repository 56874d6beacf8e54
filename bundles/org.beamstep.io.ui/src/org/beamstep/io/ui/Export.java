package org.beamstep.io.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.base.StagedFiles;
import org.beamstep.io.modes.Rates;
import org.beamstep.io.transfer.ExportPlan;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.verilog.VerilogExport;
import org.eclipse.jdt.annotation.Nullable;

/** All that the export page would write. */
record Export(ExportPlan plan, @Nullable Verilog verilog) {
  /** The adapter, and the run that its testbench replays. */
  record Verilog(Program program, RunLength length, Path folder) {}

  List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(Rates.describe(plan.spec().timing()));
    Verilog design = verilog;
    if (design != null) {
      lines.add(
          "Writes the adapter and its testbench to "
              + WorkspacePaths.show(design.folder)
              + ". To simulate, run there:");
      lines.add("    " + VerilogExport.RUN_COMMAND);
    }
    plan.files()
        .forEach(
            file ->
                lines.add(
                    (Files.exists(file) ? "Replaces " : "Writes ") + WorkspacePaths.show(file)));
    return lines;
  }

  /** Returns the files and the folder. */
  List<Path> write(Progress progress) throws InputException {
    List<Path> written = new ArrayList<>(plan.files());
    try (StagedFiles files = new StagedFiles()) {
      plan.stage(files);
      Verilog design = verilog;
      if (design != null) {
        VerilogExport.write(design.program, design.length, design.folder, progress);
        written.add(design.folder);
      }
      files.commit();
    }
    return written;
  }
}
