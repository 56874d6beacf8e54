package org.beamstep.sim.script;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.beamstep.base.Numbers;
import org.beamstep.base.Suggestions;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads the words of one line in order, and says what is wrong with the first that does not fit.
 */
final class Arguments {
  /** A line that does not parse. */
  static final class Mistake extends Exception {
    private static final long serialVersionUID = 1L;

    /** Counted from 0. */
    final int column;

    Mistake(int column, String message) {
      super(message, null, false, false);
      this.column = column;
    }
  }

  private final String line;
  private @Nullable Token next;

  /** Where the last word that was taken ends. */
  private int taken;

  private @Nullable Keyword keyword;

  /** Words are cut one at a time, since a line may have millions. */
  Arguments(String line) {
    this.line = line;
    next = Lexer.word(line, 0);
  }

  Keyword keyword() throws Mistake {
    Keyword found = choice("command", Keyword.values(), Keyword::label);
    keyword = found;
    return found;
  }

  boolean hasNext() {
    return next != null;
  }

  /** Where the next word starts, counted from 0. */
  int column() {
    Token word = next;
    return word == null ? taken : word.start();
  }

  int left() {
    int count = 0;
    for (Token word = next; word != null; word = Lexer.word(line, word.end())) {
      count++;
    }
    return count;
  }

  /** Takes the next word if it is the given one. */
  boolean accept(String word) {
    Token found = next;
    if (found == null || !found.text().equalsIgnoreCase(word)) {
      return false;
    }
    pass(found);
    return true;
  }

  /** Where a number or one of some words may come, and neither does, says so. */
  void numberOr(String... alternatives) throws Mistake {
    Token word = next;
    if (word != null && (word.text().isEmpty() || Character.isLetter(word.text().charAt(0)))) {
      throw new Mistake(
          word.start(),
          Suggestions.quote(word.text())
              + " is not a number"
              + Suggestions.nearest(word.text(), List.of(alternatives))
                  .map(near -> "; did you mean \"" + near + "\"?")
                  .orElse(usage()));
    }
  }

  <T> T choice(String what, T[] choices, Function<T, String> label) throws Mistake {
    Token word = take("the " + what);
    for (T choice : choices) {
      if (label.apply(choice).equalsIgnoreCase(word.text())) {
        return choice;
      }
    }
    String hint =
        word.text().startsWith("#") || word.text().startsWith(";")
            ? "; a comment starts with //"
            : Suggestions.hint(word.text(), Arrays.stream(choices).map(label).toList());
    throw new Mistake(
        word.start(), "unknown " + what + " " + Suggestions.quote(word.text()) + hint);
  }

  int integer(String name) throws Mistake {
    return (int) number(name, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  int natural(String name) throws Mistake {
    return (int) number(name, 0, Integer.MAX_VALUE);
  }

  long number(String name, long min, long max) throws Mistake {
    Token word = take(name);
    OptionalLong value = Numbers.parse(word.text());
    if (value.isEmpty()) {
      String hint =
          word.text().contains(",")
              ? "; part arguments with spaces, not commas"
              : "; write it like 31 or 0x1F";
      throw new Mistake(
          word.start(),
          name + " must be a whole number, not " + Suggestions.quote(word.text()) + hint);
    }
    if (value.getAsLong() < min || value.getAsLong() > max) {
      throw new Mistake(
          word.start(),
          name
              + " must be "
              + (value.getAsLong() < min ? "at least " + min : "at most " + max)
              + ", not "
              + value.getAsLong());
    }
    return value.getAsLong();
  }

  int rgb() throws Mistake {
    Token word = take("the color");
    return Numbers.parseRgb(word.text())
        .orElseThrow(
            () ->
                new Mistake(
                    word.start(),
                    "write the color as #RRGGBB, not " + Suggestions.quote(word.text())));
  }

  String name() throws Mistake {
    return unescape(take("the window's name"));
  }

  /** A path in quotes, or the rest of the line. */
  String path() throws Mistake {
    Token first = take("the file");
    if (first.kind() == Token.Kind.QUOTED) {
      return unescape(first);
    }
    return line.substring(first.start(), skipRest());
  }

  /** Passes all words that are left, and returns where the last ends. */
  int skipRest() {
    for (Token word = next; word != null; word = next) {
      pass(word);
    }
    return taken;
  }

  int[] ascii() throws Mistake {
    Token word = take("the text");
    if (word.kind() != Token.Kind.QUOTED) {
      throw new Mistake(word.start(), "put the text in double quotes");
    }
    String raw = word.text();
    int[] codes = new int[raw.length()];
    int count = 0;
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) == '\\' && !isEscape(raw, i++)) {
        throw new Mistake(word.start() + i, "unknown escape; only \\\\ and \\\" exist");
      }
      char c = straighten(raw.charAt(i));
      if (c > 0x7F) {
        throw new Mistake(
            word.start() + 1 + i,
            String.format("U+%04X is not ASCII; draw other codes with pixels", raw.codePointAt(i)));
      }
      codes[count++] = c;
    }
    return count == codes.length ? codes : Arrays.copyOf(codes, count);
  }

  void end() throws Mistake {
    Token word = next;
    if (word != null) {
      throw new Mistake(word.start(), "unexpected " + Suggestions.quote(word.text()) + usage());
    }
  }

  private Token take(String what) throws Mistake {
    Token word = next;
    if (word == null) {
      throw new Mistake(taken, what + " is missing" + usage());
    }
    pass(word);
    if (word.kind() == Token.Kind.UNCLOSED) {
      throw new Mistake(word.start(), "this quote is never closed; add \" at the end");
    }
    return word;
  }

  private void pass(Token word) {
    taken = word.end();
    next = Lexer.word(line, taken);
  }

  private String usage() {
    Keyword known = keyword;
    return known == null ? "" : "; write " + String.join(", or ", known.forms());
  }

  /** Any other backslash stays, as in a Windows path. */
  private static String unescape(Token word) {
    String raw = word.text();
    if (word.kind() != Token.Kind.QUOTED) {
      return raw;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < raw.length(); i++) {
      i += raw.charAt(i) == '\\' && isEscape(raw, i) ? 1 : 0;
      text.append(raw.charAt(i));
    }
    return text.toString();
  }

  private static boolean isEscape(String raw, int backslash) {
    return backslash + 1 < raw.length()
        && (raw.charAt(backslash + 1) == '\\' || Lexer.isQuote(raw.charAt(backslash + 1)));
  }

  /** Undoes what a word processor does to quotes and spaces. */
  private static char straighten(char c) {
    if (Lexer.isQuote(c)) {
      return '"';
    }
    return c == '\u2018' || c == '\u2019' ? '\'' : c == '\u00A0' ? ' ' : c;
  }
}
