package org.beamstep.trace.pins;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamstep.base.InputException;
import org.beamstep.base.Suggestions;
import org.beamstep.trace.vcd.VcdHeader;

/** Which bits of a trace drive which pin: the guess, with the user's choices on top. */
public final class PinMap {
  /** What a pin is mapped to in order to do without it. */
  public static final String NONE = "none";

  private final Path trace;
  private final Map<Pin, Source> sources;
  private final Set<Pin> chosen = EnumSet.noneOf(Pin.class);

  private PinMap(Path trace, Map<Pin, Source> guess) {
    this.trace = trace;
    sources = guess;
  }

  /** Each choice is {@code pin=signal} or {@code pin=none}. */
  public static PinMap of(Path trace, VcdHeader header, List<String> choices)
      throws InputException {
    PinMap map = new PinMap(trace, PinGuesser.guess(header.signals()));
    SourceParser parser = new SourceParser(trace, header.signals());
    for (String choice : choices) {
      map.choose(choice, parser);
    }
    map.settleColors();
    return map;
  }

  /** A channel of a packed bus counts as a pin of its own. */
  public Optional<Source> source(Pin pin) {
    Source packed = sources.get(Pin.RGB);
    if (packed != null && Pin.CHANNELS.contains(pin)) {
      return Optional.of(packed.channel(Pin.CHANNELS.indexOf(pin)));
    }
    Source source = sources.get(pin);
    return source == null ? Optional.empty() : Optional.of(source);
  }

  /** {@link Pin#RGB} stands for color in either form. */
  public boolean has(Pin pin) {
    return sources.containsKey(pin)
        || pin == Pin.RGB && Pin.CHANNELS.stream().anyMatch(sources::containsKey);
  }

  /** Whether the user said what this pin is, or that there is none. */
  public boolean isChosen(Pin pin) {
    return chosen.contains(pin);
  }

  /** Drops a pin that has no use. */
  public void drop(Pin pin) {
    sources.remove(pin);
  }

  /** Refuses a trace without the pin, unless the user has waived it. */
  public void expect(Pin pin) throws InputException {
    if (!has(pin) && !isChosen(pin)) {
      throw missing(pin, ", or to none to leave it out");
    }
  }

  /** Refuses a trace without the pin. */
  public void require(Pin pin) throws InputException {
    if (!has(pin)) {
      throw missing(pin, "");
    }
  }

  /** The signal of each mapped pin. */
  public Map<Pin, String> signals() {
    Map<Pin, String> texts = new EnumMap<>(Pin.class);
    sources.forEach((pin, source) -> texts.put(pin, source.text()));
    return texts;
  }

  /** In the form that {@code --map} takes. */
  @Override
  public String toString() {
    return signals().entrySet().stream()
        .map(pin -> pin.getKey().label() + "=" + pin.getValue())
        .collect(Collectors.joining(" "));
  }

  private void choose(String choice, SourceParser parser) throws InputException {
    String[] sides = choice.split("=", 2);
    if (sides.length < 2 || sides[1].isBlank()) {
      throw new InputException(
          trace, Suggestions.quote(choice) + " maps nothing; write pin=signal, as in hsync=tb.hs");
    }
    Pin pin = pinNamed(sides[0].strip());
    if (!chosen.add(pin)) {
      throw new InputException(trace, pin.label() + " is mapped twice");
    }
    String text = sides[1].strip();
    if (text.equalsIgnoreCase(NONE)) {
      sources.remove(pin);
    } else {
      sources.put(pin, parser.parse(pin, text));
    }
  }

  private Pin pinNamed(String name) throws InputException {
    String label =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "clock" -> "clk";
          case "enable", "en" -> "ce";
          case "rst" -> "reset";
          default -> name;
        };
    for (Pin pin : Pin.values()) {
      if (pin.label().equalsIgnoreCase(label)) {
        return pin;
      }
    }
    List<String> labels = Arrays.stream(Pin.values()).map(Pin::label).toList();
    throw new InputException(
        trace, "there is no pin " + Suggestions.quote(name) + Suggestions.hint(name, labels));
  }

  /** A chosen form of color replaces a guessed one. */
  private void settleColors() throws InputException {
    boolean separate = Pin.CHANNELS.stream().anyMatch(pin -> isChosen(pin) && has(pin));
    if (separate && isChosen(Pin.RGB) && sources.containsKey(Pin.RGB)) {
      throw new InputException(trace, "map either rgb, or red, green and blue");
    }
    if (separate) {
      sources.remove(Pin.RGB);
      for (Pin pin : Pin.CHANNELS) {
        expect(pin);
      }
    } else if (isChosen(Pin.RGB)) {
      Pin.CHANNELS.forEach(sources::remove);
    }
  }

  private InputException missing(Pin pin, String otherWay) {
    String name = pin == Pin.RGB ? "color (rgb, or red, green and blue)" : pin.label();
    return new InputException(
        trace,
        "found no "
            + name
            + " among the signals; map it, as in "
            + pin.label()
            + "=tb.name"
            + otherWay
            + (sources.isEmpty() ? "" : " (found " + this + ")"));
  }
}
