package org.beamstep.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.script.SettingRules;
import org.beamstep.sim.timeline.WriteEvent;
import org.beamstep.sim.timeline.WriteHistory;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Outcome;
import org.beamstep.sim.write.Reasons;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code beamstep why}. */
@Command(
    name = "why",
    sortOptions = false,
    description = "List every write aimed at a location, refused ones too.")
public final class WhyCommand extends BaseCommand {
  private static final String ROW = "%12s %6s  %-14s %6s %6s  %-8s %6s  %s%n";

  @Mixin private ProgramOptions inputs = new ProgramOptions();

  @Option(
      names = "--at",
      required = true,
      paramLabel = "X,Y",
      description = "The location, in cells of the virtual screen.")
  private String at = "";

  @Mixin private FramesOption frames = new FramesOption();

  @Override
  public int call() throws InputException, IOException {
    List<OptionalLong> numbers = Arrays.stream(at.split(",", -1)).map(Numbers::parse).toList();
    if (numbers.size() != 2
        || numbers.stream()
            .anyMatch(
                number -> number.isEmpty() || number.getAsLong() != (int) number.getAsLong())) {
      throw misuse("--at takes a column and a row, as in --at 4,3");
    }
    int x = (int) numbers.get(0).getAsLong();
    int y = (int) numbers.get(1).getAsLong();
    RunLength length = frames.length(this);
    Program program = inputs.load();
    Optional<String> outside = SettingRules.location(x, y, program.spec());
    if (outside.isPresent()) {
      throw new InputException(inputs.display(), outside.get());
    }
    List<WriteEvent> writes = new ArrayList<>();
    try (ProgressLine progress = progress("Replaying clocks")) {
      WriteHistory.ofRun(program, length, x, y, writes::add, progress);
    }
    if (json()) {
      printJson(json -> write(json, program, writes));
    } else {
      print(program, "(" + x + "," + y + ")", writes);
    }
    return FINE;
  }

  private static void write(JsonWriter json, Program program, List<WriteEvent> writes)
      throws IOException {
    json.name("history").beginArray();
    for (WriteEvent write : writes) {
      Lane lane = write.lane();
      json.beginObject();
      json.name("clock").value(write.clock());
      json.name("scriptLine").value(write.scriptLine());
      json.name("window").value(program.windowName(lane.window()));
      json.name("old").value(lane.old());
      json.name("data").value(lane.data());
      json.name("result").value(lane.result());
      json.name("stored").value(lane.stored());
      json.name("outcome").value(lane.outcome().label());
      json.name("reason").value(Reasons.ofWrite(lane, program.spec()));
      json.endObject();
    }
    json.endArray();
  }

  private void print(Program program, String location, List<WriteEvent> writes) {
    if (writes.isEmpty()) {
      out().println("No write was aimed at " + location + ".");
      return;
    }
    out().printf(ROW, "clock", "line", "window", "old", "data", "alu", "result", "verdict");
    for (WriteEvent write : writes) {
      Lane lane = write.lane();
      String alu = lane.outcome() == Outcome.INIT ? "-" : lane.alu().label();
      out()
          .printf(
              ROW,
              write.clock(),
              write.scriptLine(),
              program.windowName(lane.window()),
              lane.old(),
              lane.data(),
              alu,
              lane.result(),
              Reasons.ofWrite(lane, program.spec()));
    }
    int last = writes.get(writes.size() - 1).lane().stored();
    out()
        .println(
            location + " ends as " + last + ", which " + Reasons.owner(last, program.spec()) + ".");
  }
}
