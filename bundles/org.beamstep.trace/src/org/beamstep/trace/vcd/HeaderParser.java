package org.beamstep.trace.vcd;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Limits;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;

/** Reads a trace up to {@code $enddefinitions}. */
final class HeaderParser {
  private static final Pattern TIMESCALE =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?([munpfaz]?)s");
  private static final List<String> PREFIXES = List.of("", "m", "u", "n", "p", "f", "a", "z");
  private static final Set<String> NOT_LOGIC =
      Set.of("real", "realtime", "shortreal", "real_parameter", "string", "event");
  private static final int WIDEST = 1 << 30;
  private static final int DEEPEST = 1024;

  private final Tokens tokens;
  private final Identifiers identifiers;
  private final Declarations declarations = new Declarations();
  private final Deque<String> scopes = new ArrayDeque<>(List.of(""));
  private OptionalDouble timescale = OptionalDouble.empty();

  HeaderParser(Tokens tokens, Identifiers identifiers) {
    this.tokens = tokens;
    this.identifiers = identifiers;
  }

  VcdHeader parse() throws IOException, InputException {
    findFirstKeyword();
    while (true) {
      Place place = tokens.place();
      String keyword = tokens.text().toLowerCase(Locale.ROOT);
      switch (keyword) {
        case "$scope" -> enterScope(place);
        case "$upscope" -> leaveScope();
        case "$var" -> declare();
        case "$timescale" -> readTimescale(place);
        case "$end" -> {
          // Some tools close a section twice.
        }
        case "$enddefinitions" -> {
          return new VcdHeader(declarations.signals(), identifiers.count(), timescale);
        }
        default -> {
          if (!keyword.startsWith("$")) {
            throw new InputException(
                place,
                Suggestions.quote(tokens.text())
                    + " stands where a declaration or $enddefinitions belongs");
          }
          tokens.skipSection();
        }
      }
      advance();
    }
  }

  /** sigrok, and simulators that dump to standard output, put a few words first. */
  private void findFirstKeyword() throws IOException, InputException {
    if (!tokens.next()) {
      throw new InputException(
          tokens.place(), "the trace is empty; did the simulation reach $dumpvars?");
    }
    Place start = tokens.place();
    for (int words = 0; !tokens.text().matches("\\$[A-Za-z]{3,}"); words++) {
      if (words == 32 || !tokens.next()) {
        throw new InputException(
            start, "this is not a VCD trace; dump as VCD, or convert an FST file with fst2vcd");
      }
    }
  }

  private void enterScope(Place place) throws IOException, InputException {
    String section = rest();
    // The kind, which may be any word, comes first. Verilator leaves the top scope unnamed.
    String name = section.contains(" ") ? section.substring(section.indexOf(' ') + 1) : "";
    String parent = scopes.getLast();
    if (scopes.size() > DEEPEST || parent.length() > DEEPEST * 16) {
      throw new LimitException(
          place,
          "scopes nest beyond the limit of 1024 levels or 16 KB of names; is $upscope missing?");
    }
    scopes.addLast(parent.isEmpty() || name.isEmpty() ? parent + name : parent + "." + name);
  }

  private void leaveScope() throws IOException, InputException {
    rest();
    if (scopes.size() > 1) {
      scopes.removeLast();
    }
  }

  private void declare() throws IOException, InputException {
    advance();
    boolean logic = !NOT_LOGIC.contains(tokens.text().toLowerCase(Locale.ROOT));
    advance();
    long width = Numbers.parse(tokens.text()).orElse(-1);
    if (width < 0 || width > WIDEST) {
      throw new InputException(
          tokens.place(), Suggestions.quote(tokens.text()) + " is not a width in bits");
    }
    advance();
    int code = identifiers.declare(tokens.buffer, tokens.start, tokens.end);
    Place place = tokens.place();
    String reference = rest();
    if (reference.isEmpty() || reference.contains("$var ")) {
      throw new InputException(place, "a $var needs a kind, a width, a code, a name and $end");
    }
    declarations.add(scopes.getLast(), reference, logic, (int) width, code);
  }

  private void readTimescale(Place place) throws IOException, InputException {
    String text = rest();
    Matcher matcher = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT));
    if (!matcher.matches() || Double.parseDouble(matcher.group(1)) == 0) {
      throw new InputException(
          place, Suggestions.quote(text) + " is not a time scale such as 1 ns");
    }
    timescale =
        OptionalDouble.of(
            Double.parseDouble(matcher.group(1))
                / Math.pow(1000, PREFIXES.indexOf(matcher.group(2))));
  }

  /** The words up to {@code $end}, with one space between them. */
  private String rest() throws IOException, InputException {
    Place place = tokens.place();
    StringBuilder words = new StringBuilder();
    for (advance(); !tokens.isEnd(); advance()) {
      words.append(words.isEmpty() ? "" : " ").append(tokens.text());
      if (words.length() > Limits.VCD_TOKEN_BYTES) {
        throw new LimitException(
            place, "a declaration longer than the limit of 1 MB; is its $end missing?");
      }
    }
    return words.toString();
  }

  private void advance() throws IOException, InputException {
    if (!tokens.next()) {
      throw new InputException(
          tokens.place(),
          "the trace ends before $enddefinitions, so it is empty; was the file cut off?");
    }
  }
}
