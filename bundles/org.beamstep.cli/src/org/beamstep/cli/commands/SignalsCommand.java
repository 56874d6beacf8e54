package org.beamstep.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.beamstep.base.InputException;
import org.beamstep.trace.vcd.SignalCensus;
import org.beamstep.trace.vcd.SignalCensus.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code beamstep signals}. */
@Command(name = "signals", sortOptions = false, description = "List a trace's signals.")
public final class SignalsCommand extends BaseCommand {
  @Parameters(paramLabel = "T.vcd", description = "The trace: .vcd, .vcd.gz or .vcd.xz.")
  private Path trace = Path.of("");

  @Override
  public int call() throws InputException, IOException {
    List<Entry> entries;
    try (ProgressLine progress = progress("Reading")) {
      entries = SignalCensus.take(trace, progress);
    }
    if (json()) {
      printJson(json -> write(entries, json));
    } else {
      out().println("Width    Changes  Name");
      entries.forEach(
          entry ->
              out()
                  .printf(
                      Locale.ROOT,
                      "%5d %10d  %s%n",
                      entry.signal().width(),
                      entry.changes(),
                      entry.signal().name()));
    }
    return FINE;
  }

  private static void write(List<Entry> entries, JsonWriter json) throws IOException {
    json.name("signals").beginArray();
    for (Entry entry : entries) {
      json.beginObject().name("name").value(entry.signal().name());
      json.name("width").value(entry.signal().width());
      json.name("changes").value(entry.changes()).endObject();
    }
    json.endArray();
  }
}
