package org.beamstep.trace.pins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamstep.base.InputException;
import org.beamstep.base.Suggestions;
import org.beamstep.trace.pins.Source.Bit;
import org.beamstep.trace.vcd.TraceSignal;

/** Reads what users map to a pin: {@code tb.hs}, {@code ~blank}, {@code bus[11:8]}, {@code a,b}. */
final class SourceParser {
  private static final Pattern SLICE = Pattern.compile("(.+?) ?\\[(-?\\d{1,8})(?::(-?\\d{1,8}))?]");

  private final Path trace;
  private final List<TraceSignal> signals;

  SourceParser(Path trace, List<TraceSignal> signals) {
    this.trace = trace;
    this.signals = signals;
  }

  Source parse(Pin pin, String text) throws InputException {
    boolean inverted = text.startsWith("~") || text.startsWith("!");
    List<Bit> bits = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String piece : text.substring(inverted ? 1 : 0).replaceAll("^\\{|}$", "").split(",", -1)) {
      Source source = piece(pin, piece.strip());
      bits.addAll(source.bits());
      names.add(source.text());
    }
    if (!pin.takes(bits.size())) {
      throw wrongWidth(pin, text, bits.size());
    }
    return new Source((inverted ? "~" : "") + String.join(",", names), bits, inverted);
  }

  private Source piece(Pin pin, String text) throws InputException {
    Matcher slice = SLICE.matcher(text);
    if (!slice.matches() || !named(text).isEmpty()) {
      TraceSignal signal = find(pin, text);
      if (signal.width() > Long.SIZE) {
        throw wrongWidth(pin, text, signal.width());
      }
      return Source.of(signal, false);
    }
    TraceSignal signal = find(pin, slice.group(1));
    int left = Integer.parseInt(slice.group(2));
    int right = slice.group(3) == null ? left : Integer.parseInt(slice.group(3));
    List<Bit> bits = new ArrayList<>();
    for (int i = 0; i <= Math.abs(left - right); i++) {
      bits.add(bit(pin, signal, left > right ? left - i : left + i));
    }
    return new Source(signal.name() + text.substring(text.lastIndexOf('[')), bits, false);
  }

  private Bit bit(Pin pin, TraceSignal signal, int index) throws InputException {
    for (TraceSignal.Part part : signal.parts()) {
      int position = part.position(index);
      if (position >= Long.SIZE) {
        throw error(
            pin,
            "only the low 64 bits of "
                + signal.name()
                + " can be mapped; dump the pin as a signal of its own");
      }
      if (position >= 0) {
        return new Bit(part.code(), position);
      }
    }
    throw error(pin, signal.name() + " has no bit " + index);
  }

  private TraceSignal find(Pin pin, String name) throws InputException {
    List<TraceSignal> found = named(name);
    if (found.isEmpty()) {
      List<String> known =
          signals.stream()
              .map(signal -> name.contains(".") ? signal.name() : signal.leaf())
              .distinct()
              .toList();
      throw error(
          pin,
          "the trace has no signal " + Suggestions.quote(name) + Suggestions.hint(name, known));
    }
    TraceSignal signal = found.get(0);
    // A port shows up in every scope that it passes through, under one code.
    if (found.stream().anyMatch(other -> !other.parts().equals(signal.parts()))) {
      List<String> some = found.stream().limit(6).map(TraceSignal::name).toList();
      throw error(
          pin,
          Suggestions.quote(name)
              + " is in several scopes; give the whole path: "
              + String.join(", ", some));
    }
    if (!signal.logic()) {
      throw error(pin, signal.name() + " is a real, a string or an event, and has no bits");
    }
    return signal;
  }

  /** The whole path wins over its end, and the exact letter case over any other. */
  private List<TraceSignal> named(String name) {
    String folded = "." + name.toLowerCase(Locale.ROOT);
    List<Predicate<String>> tests =
        List.of(
            name::equals,
            path -> path.endsWith("." + name),
            path -> ("." + path.toLowerCase(Locale.ROOT)).endsWith(folded));
    for (Predicate<String> test : tests) {
      List<TraceSignal> found =
          signals.stream().filter(signal -> test.test(signal.name())).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private InputException wrongWidth(Pin pin, String text, long width) {
    return error(
        pin,
        Suggestions.quote(text) + " has " + width + " bits, but the pin takes " + pin.widths());
  }

  private InputException error(Pin pin, String cause) {
    return new InputException(trace, pin.label() + ": " + cause);
  }
}
