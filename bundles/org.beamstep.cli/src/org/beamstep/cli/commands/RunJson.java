package org.beamstep.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HexFormat;
import org.beamstep.sim.Machine;
import org.beamstep.sim.RunSummary;
import org.beamstep.sim.Verdict;
import org.beamstep.sim.panel.PanelReport;
import org.beamstep.sim.panel.RewriteScheduler;

/** The members of {@code run --json}. */
final class RunJson {
  private RunJson() {}

  static void write(RunSummary run, JsonWriter json) throws IOException {
    Machine machine = run.machine();
    json.name("clocks").value(machine.clock());
    json.name("written").value(machine.port().written());
    json.name("protected").value(machine.port().refused());
    json.name("escapes").value(machine.port().escapes());
    json.name("bufferCrc")
        .value(HexFormat.of().toHexDigits(machine.buffer().virtualScreen().crc()));
    json.name("frameCrcs").beginArray();
    for (int crc : run.frameCrcs()) {
      json.value(HexFormat.of().toHexDigits(crc));
    }
    json.endArray();
    json.name("memory").value(run.viewport().memory());
    json.name("startAddress").value(run.viewport().startAddress());
    if (machine.scan().pen().address() >= 0) {
      json.name("penAddress").value(machine.scan().pen().address());
    }
    RewriteScheduler panel = machine.scan().panel();
    if (panel != null) {
      PanelReport report = panel.log().report(machine.clock());
      json.name("droppedLines").value(panel.dropped());
      json.name("staleLines").value(report.staleLines());
      json.name("worstLatencyClocks").value(report.worstLatency());
      json.name("meanLatencyClocks").value(Math.round(report.meanLatency() * 10) / 10.0);
      json.name("longestUnrefreshedClocks").value(report.longestUnrefreshed());
    }
    json.name("failedExpects").beginArray();
    for (Verdict failure : run.failures()) {
      json.beginObject();
      json.name("line").value(failure.statement().line());
      json.name("clock").value(failure.clock());
      json.name("message").value(failure.message());
      json.endObject();
    }
    json.endArray();
  }
}
