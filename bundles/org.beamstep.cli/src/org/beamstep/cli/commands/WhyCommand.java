package org.beamstep.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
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
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code beamstep why}. */
@Command(
    name = "why",
    sortOptions = false,
    description = "List every write aimed at a location, refused ones too.")
public final class WhyCommand extends BaseCommand {
  private static final String ROW = "%12s %6s  %-14s %6s %6s  %-8s %6s  %s";

  @Mixin private ProgramOptions inputs = new ProgramOptions();

  @Option(
      names = "--at",
      required = true,
      paramLabel = "X,Y",
      description = "The location, in cells of the virtual screen.")
  private String at = "";

  @Mixin private FramesOption frames = new FramesOption();

  private @Nullable Lane last;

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
    // A history may have millions of writes, so each is printed as it comes.
    try (ProgressLine progress = progress("Replaying clocks")) {
      if (json()) {
        printJson(
            json -> {
              json.name("history").beginArray();
              WriteHistory.ofRun(
                  program, length, x, y, write -> json(json, program, write, progress), progress);
              progress.close();
              json.endArray();
            });
      } else {
        WriteHistory.ofRun(program, length, x, y, write -> row(program, write, progress), progress);
        progress.print(out(), ending(program, "(" + x + "," + y + ")"));
      }
    }
    return FINE;
  }

  private static void json(
      JsonWriter json, Program program, WriteEvent write, ProgressLine progress) {
    Lane lane = write.lane();
    progress.hide();
    try {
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
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void row(Program program, WriteEvent write, ProgressLine progress) {
    if (last == null) {
      progress.print(
          out(),
          ROW.formatted("clock", "line", "window", "old", "data", "alu", "result", "verdict"));
    }
    Lane lane = write.lane();
    last = lane;
    progress.print(
        out(),
        ROW.formatted(
            write.clock(),
            write.scriptLine(),
            program.windowName(lane.window()),
            lane.old(),
            lane.data(),
            lane.outcome() == Outcome.INIT ? "-" : lane.alu().label(),
            lane.result(),
            Reasons.ofWrite(lane, program.spec())));
  }

  private String ending(Program program, String location) {
    Lane lane = last;
    return lane == null
        ? "No write was aimed at " + location + "."
        : location
            + " ends as "
            + lane.stored()
            + ", which "
            + Reasons.owner(lane.stored(), program.spec())
            + ".";
  }
}
