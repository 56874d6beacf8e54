package org.beamstep.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.beamstep.trace.pins.PinMap;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** {@code --map} as a mixin, and the report of what was mapped and assumed. */
final class MapOption {
  /** Takes as many {@code pin=signal} words as follow, so that a file name may come after them. */
  static final class Choices implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
      if (words.isEmpty()) {
        throw new ParameterException(
            command.commandLine(), "--map needs pin=signal, as in hsync=tb.hs");
      }
      List<String> choices = option.getValue();
      do {
        choices.addAll(List.of(words.pop().split("[,\\s]\\s*(?=\\w+=)")));
      } while (!words.isEmpty() && words.peek().matches("\\w+=.*"));
    }
  }

  @Option(
      names = "--map",
      paramLabel = "PIN=SIGNAL",
      parameterConsumer = Choices.class,
      description = {
        "Overrides the guess; several may follow. Pins: clk, ce, reset, hsync, vsync, de, red, green, blue, rgb, line.",
        "A signal is tb.hs, ~tb.blank, tb.bus[7:4], a,b or none."
      })
  private List<String> choices = new ArrayList<>();

  List<String> choices() {
    return choices;
  }

  static void print(PinMap pins, List<String> notes, PrintWriter out) {
    out.println("Pins: " + pins);
    notes.forEach(note -> out.println("Note: " + note));
  }

  static void write(PinMap pins, List<String> notes, JsonWriter json) throws IOException {
    json.name("pins").beginObject();
    for (var pin : pins.signals().entrySet()) {
      json.name(pin.getKey().label()).value(pin.getValue());
    }
    JsonLists.write(json.endObject(), "notes", notes);
  }
}
