package org.beamstep.sim.script;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Splits one line of a script. The editor colors by the same tokens that the parser reads. */
public final class Lexer {
  /** The straight quote, and what word processors make of it. */
  private static final String QUOTES = "\"\u201C\u201D\u201E\u00AB\u00BB";

  private Lexer() {}

  /** All tokens; a comment can only be the last. */
  public static List<Token> tokens(String line) {
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < line.length(); ) {
      if (isSpace(line.charAt(at))) {
        at++;
      } else {
        Token token = token(line, at);
        tokens.add(token);
        at = token.end();
      }
    }
    return tokens;
  }

  /** The first word from a column on; null at the line's end or its comment. */
  static @Nullable Token word(String line, int from) {
    int at = from;
    while (at < line.length() && isSpace(line.charAt(at))) {
      at++;
    }
    return at == line.length() || line.startsWith("//", at) ? null : token(line, at);
  }

  /** The tokens before any comment. */
  public static List<Token> words(String line) {
    List<Token> tokens = tokens(line);
    if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).kind() == Token.Kind.COMMENT) {
      tokens.remove(tokens.size() - 1);
    }
    return tokens;
  }

  /** How to write a window's name, or any other text, as one word. */
  public static String asWord(String text) {
    List<Token> tokens = tokens(text);
    boolean plain =
        tokens.size() == 1
            && tokens.get(0).kind() == Token.Kind.WORD
            && tokens.get(0).text().equals(text);
    return plain ? text : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  static boolean isQuote(char c) {
    return QUOTES.indexOf(c) >= 0;
  }

  static int lineEnd(String source, int from) {
    int at = from;
    while (at < source.length() && source.charAt(at) != '\n' && source.charAt(at) != '\r') {
      at++;
    }
    return at;
  }

  static int nextLine(String source, int lineEnd) {
    return lineEnd + (source.startsWith("\r\n", lineEnd) ? 2 : 1);
  }

  private static Token token(String line, int start) {
    if (line.startsWith("//", start)) {
      return new Token(Token.Kind.COMMENT, line.substring(start), start, line.length());
    }
    if (isQuote(line.charAt(start))) {
      // Within straight quotes, typographic ones are text, unless no straight one follows.
      int close = line.charAt(start) == '"' ? closingQuote(line, start, "\"") : -1;
      close = close < 0 ? closingQuote(line, start, QUOTES) : close;
      return close < 0
          ? new Token(Token.Kind.UNCLOSED, line.substring(start + 1), start, line.length())
          : new Token(Token.Kind.QUOTED, line.substring(start + 1, close), start, close + 1);
    }
    int end = start;
    while (end < line.length() && !isSpace(line.charAt(end)) && !line.startsWith("//", end)) {
      end++;
    }
    return new Token(Token.Kind.WORD, line.substring(start, end), start, end);
  }

  private static int closingQuote(String line, int open, String quotes) {
    for (int at = open + 1; at < line.length(); at += line.charAt(at) == '\\' ? 2 : 1) {
      if (quotes.indexOf(line.charAt(at)) >= 0) {
        return at;
      }
    }
    return -1;
  }

  /**
   * Also what pasting and joining files leave: no-break and zero-width spaces, marks, DOS's end of
   * file.
   */
  private static boolean isSpace(char c) {
    return c == ' '
        || c == '\t'
        || (c < ' ' || c > '~')
            && (Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || "\u200B\uFEFF\u001A".indexOf(c) >= 0);
  }
}
