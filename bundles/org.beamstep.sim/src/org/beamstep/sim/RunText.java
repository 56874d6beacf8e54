package org.beamstep.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.sim.panel.PanelReport;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.sim.write.WritePort;

/** Words a run's summary for the terminal and the console. */
final class RunText {
  private RunText() {}

  static List<String> lines(RunSummary run) {
    Machine machine = run.machine();
    WritePort port = machine.port();
    int frames = run.frameCrcs().length;
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            "ran       %,d frame%s, %,d clocks%s",
            frames, frames == 1 ? "" : "s", machine.clock(), time(machine, machine.clock())));
    lines.add(
        format(
            "writes    %,d written, %,d protected, %,d escaped",
            port.written(), port.refused(), port.escapes()));
    lines.add(
        format(
            "CRC-32    last frame %08x, buffer %08x",
            run.frameCrcs()[frames - 1], machine.buffer().virtualScreen().crc()));
    BufferSpec buffer = machine.spec().buffer();
    if (!run.viewport().bounds().contains(buffer.bounds())) {
      Rect bounds = run.viewport().bounds();
      lines.add(
          format(
              "viewport  at %d,%d in \"%s\", start address %d",
              bounds.x(),
              bounds.y(),
              buffer.memories().get(run.viewport().memory()).name(),
              run.viewport().startAddress()));
    }
    if (machine.scan().pen().address() >= 0) {
      lines.add("pen       address " + machine.scan().pen().address());
    }
    RewriteScheduler panel = machine.scan().panel();
    if (panel != null) {
      PanelReport report = panel.log().report(machine.clock());
      lines.add(
          format(
              "panel     %,d offers dropped, %,d lines stale at the end",
              panel.dropped(), report.staleLines()));
      lines.add(
          format(
              "          write to shown: worst %,d clocks%s, mean %,.0f clocks%s",
              report.worstLatency(),
              time(machine, report.worstLatency()),
              report.meanLatency(),
              time(machine, report.meanLatency())));
      lines.add(
          format(
              "          longest unrefreshed: %,d clocks%s",
              report.longestUnrefreshed(), time(machine, report.longestUnrefreshed())));
    }
    long expects = machine.program().script().expects().size();
    if (expects > 0) {
      int failed = run.failures().size();
      long missed = expects - run.verdicts().size();
      lines.add(
          format(
              "expects   %,d held, %,d failed%s",
              run.verdicts().size() - failed,
              failed,
              missed == 0 ? "" : format(", %,d not reached", missed)));
    }
    return lines;
  }

  private static String time(Machine machine, double clocks) {
    long hertz = machine.spec().timing().pixelClockHz();
    return clocks >= hertz
        ? format(" (%,.3f s)", clocks / hertz)
        : format(" (%,.3f ms)", 1000 * clocks / hertz);
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
