package org.beamstep.verilog;

import java.nio.file.Path;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.MemorySpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.buffer.CellPlane;
import org.beamstep.sim.buffer.DisplayBuffer;

/** Writes an adapter's Verilog, its memory images, and a testbench that replays its script. */
public final class VerilogExport {
  /** Runs the export in its folder. */
  public static final String RUN_COMMAND = "iverilog -g2012 -o sim *.v && vvp sim";

  private static final String TESTBENCH = "adapter_tb.v";

  /** A module's file, and the flag of the {@link Design} that calls for it; empty for always. */
  private record Module(String file, String stage) {}

  private static final List<Module> MODULES =
      List.of(
          new Module("adapter.v", ""),
          new Module("timing_counters.v", ""),
          new Module("address_generator.v", ""),
          new Module("light_pen.v", ""),
          new Module("write_port.v", ""),
          new Module("range_comparator.v", ""),
          new Module("alu.v", ""),
          new Module("display_buffer.v", ""),
          new Module("palette.v", ""),
          new Module("scroll_controller.v", "scrolls"),
          new Module("character_generator.v", "font"),
          new Module("direct_color.v", "direct"),
          new Module("direct_palette.v", "direct"),
          new Module("panel_scheduler.v", "panel"),
          new Module("line_fifo.v", "panel"),
          new Module("ratio_table.v", "ratios"));

  private VerilogExport() {}

  /**
   * Writes all files or none. It replaces an earlier export, and refuses to replace anything else.
   *
   * @param progress counts frames
   * @return the files that it wrote
   */
  public static List<Path> write(Program program, RunLength length, Path folder, Progress progress)
      throws InputException {
    Scope design = Design.of(program.spec());
    design.set("stimulus", Stimulus.FILE).set("runCommand", RUN_COMMAND);
    try (ExportFolder files = new ExportFolder(folder)) {
      for (Module module : MODULES) {
        if (module.stage().isEmpty() || design.flag(module.stage())) {
          String text = Template.render(module.file(), design);
          // The default is restored for the user's files that are compiled after this one.
          files.add(
              module.file(),
              out -> out.write("`default_nettype none\n\n" + text + "\n`default_nettype wire\n"));
        }
      }
      addImages(program, files, (done, total) -> progress.report(0, length.total()));
      files.add(
          Stimulus.FILE,
          out -> design.set("clocks", new Stimulus(program, design, out).record(length, progress)));
      files.add(TESTBENCH, out -> out.write("\n" + Template.render(TESTBENCH, design)));
      return files.commit(VerilogExport::isExportName);
    }
  }

  private static void addImages(Program program, ExportFolder files, Progress progress)
      throws InputException {
    AdapterSpec spec = program.spec();
    files.add(Images.PALETTE, out -> Images.palette(spec.color(), out));
    if (spec.font() != null) {
      files.add(Images.FONT, out -> Images.font(program.glyphs(), spec.timing(), out));
    }
    DisplayBuffer atReset = new Machine(program).buffer();
    List<MemorySpec> memories = spec.buffer().memories();
    for (int i = 0; i < memories.size(); i++) {
      CellPlane cells = atReset.memory(i);
      int count = memories.get(i).width() * memories.get(i).height();
      files.add(
          Images.memoryFile(i),
          out -> Images.memory(cells, count, spec.color().cellBits(), out, progress));
    }
  }

  private static boolean isExportName(String name) {
    return name.equals(Images.FONT)
        || name.matches("memory\\d+\\.hex")
        || MODULES.stream().anyMatch(module -> module.file().equals(name));
  }
}
