package org.beamstep.io.memory;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;

/** Streams the words and punctuation of a memory image, which may be larger than the heap. */
final class Tokens {
  /** How a format writes comments. */
  enum Comments {
    /** Verilog's two kinds. */
    SLASHES,
    /** From a semicolon, which is also a token, to the end of the line. */
    SEMICOLON,
    /** From two dashes to the end of the line, or between percent signs. */
    DASHES
  }

  private static final int LONGEST_WORD = 256;
  private static final int END = -1;

  private final Reader reader;
  private final String file;
  private final Comments comments;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int filled;
  private int current = ' ';
  private int following;
  private int line = 1;
  private int column;
  private int tokenLine = 1;
  private int tokenColumn = 1;

  Tokens(Reader reader, Path file, Comments comments) throws IOException {
    this.reader = reader;
    this.file = file.toString();
    this.comments = comments;
    following = read();
    if (following == '\uFEFF') {
      following = read();
    }
  }

  /** The next word or punctuation mark; empty at the end. */
  String next() throws IOException, InputException {
    skipBlanks();
    word.setLength(0);
    while (isWordPart(current)) {
      if (word.length() == LONGEST_WORD) {
        throw error(
            "a word is longer than "
                + LONGEST_WORD
                + " characters; separate the values with spaces");
      }
      word.append((char) advance());
    }
    if (word.isEmpty() && current != END) {
      boolean comment = current == ';' && comments == Comments.SEMICOLON;
      word.append((char) advance());
      if (comment) {
        skipLine();
      }
    }
    return word.toString();
  }

  void expect(String wanted) throws IOException, InputException {
    require(next(), wanted);
  }

  void require(String found, String wanted) throws InputException {
    if (!wanted.equalsIgnoreCase(found)) {
      throw error("expected " + Suggestions.quote(wanted) + " but found " + describe(found));
    }
  }

  /** An unsigned number, which may have underscores, and in hexadecimal a {@code 0x}. */
  long number(String token, int radix) throws InputException {
    String digits = digits(token, radix);
    long value = digits.isEmpty() ? -1 : 0;
    for (int i = 0; i < digits.length() && value >= 0; i++) {
      int digit = Character.digit(digits.charAt(i), radix);
      value = digit < 0 ? -1 : value * radix + digit;
      if (value >= 1L << Integer.SIZE) {
        throw error(
            Suggestions.quote(token) + " has more than 32 bits; separate the values with spaces");
      }
    }
    if (value < 0) {
      String kind = radix == 16 ? "hexadecimal" : "base-" + radix;
      throw error("expected a " + kind + " number but found " + describe(token));
    }
    return value;
  }

  static String digits(String token, int radix) {
    boolean prefixed = radix == 16 && token.regionMatches(true, 0, "0x", 0, 2);
    return (prefixed ? token.substring(2) : token).replace("_", "");
  }

  /** Where the last token began. */
  Place place() {
    return new Place(file, tokenLine, tokenColumn);
  }

  InputException error(String cause) {
    return new InputException(place(), cause);
  }

  private static String describe(String token) {
    return token.isEmpty() ? "the end of the file" : Suggestions.quote(token);
  }

  private static boolean isWordPart(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private static boolean isBlank(int c) {
    // DOS editors end a file with Ctrl+Z.
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1A;
  }

  private void skipBlanks() throws IOException, InputException {
    while (true) {
      tokenLine = line;
      tokenColumn = column;
      if (isBlank(current)) {
        advance();
      } else if (opens(Comments.SLASHES, "//") || opens(Comments.DASHES, "--")) {
        skipLine();
      } else if (opens(Comments.SLASHES, "/*")) {
        skipBlock("*/");
      } else if (opens(Comments.DASHES, "%")) {
        skipBlock("%");
      } else {
        return;
      }
    }
  }

  private boolean opens(Comments style, String mark) {
    return comments == style && isAt(mark);
  }

  private boolean isAt(String mark) {
    return current == mark.charAt(0) && (mark.length() == 1 || following == mark.charAt(1));
  }

  private void skipLine() throws IOException {
    while (current != END && current != '\n' && current != '\r') {
      advance();
    }
  }

  private void skipBlock(String close) throws IOException, InputException {
    skip(close.length());
    while (!isAt(close)) {
      if (advance() == END) {
        throw error("this comment never ends; close it with " + close);
      }
    }
    skip(close.length());
  }

  private void skip(int characters) throws IOException {
    for (int i = 0; i < characters; i++) {
      advance();
    }
  }

  private int advance() throws IOException {
    int passed = current;
    current = following;
    following = read();
    if (passed == '\n' || (passed == '\r' && current != '\n')) {
      line++;
      column = 0;
    }
    column++;
    return passed;
  }

  private int read() throws IOException {
    if (position >= filled) {
      filled = reader.read(buffer);
      position = 0;
    }
    return filled < 0 ? END : buffer[position++];
  }
}
