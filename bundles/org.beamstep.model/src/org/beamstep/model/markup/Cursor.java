package org.beamstep.model.markup;

import java.nio.file.Path;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;

/** A position in a text that knows its line and column. */
final class Cursor {
  private final String text;
  private final String file;
  private int offset;
  private int line = 1;
  private int lineStart;

  Cursor(String text, Path file) {
    this.text = text;
    this.file = file.toString();
  }

  /** Includes the no-break space that word processors and web pages leave. */
  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\u00A0' || c == '\uFEFF';
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == ':' || c == '_' || c == '-' || c == '.';
  }

  String text() {
    return text;
  }

  int offset() {
    return offset;
  }

  boolean atEnd() {
    return offset >= text.length();
  }

  /** The character at an offset, or 0 past the end. */
  char charAt(int at) {
    return at < text.length() ? text.charAt(at) : 0;
  }

  char peek() {
    return charAt(offset);
  }

  boolean sees(String start) {
    return text.startsWith(start, offset);
  }

  /** Steps over the text if it comes next. */
  boolean takes(String start) {
    boolean seen = sees(start);
    if (seen) {
      moveTo(offset + start.length());
    }
    return seen;
  }

  void moveTo(int target) {
    for (; offset < target; offset++) {
      char c = text.charAt(offset);
      if (c == '\n' || c == '\r' && charAt(offset + 1) != '\n') {
        line++;
        lineStart = offset + 1;
      }
    }
  }

  int afterBlanks(int from) {
    int at = from;
    while (isBlank(charAt(at))) {
      at++;
    }
    return at;
  }

  int afterName(int from) {
    int at = from;
    while (isNamePart(charAt(at))) {
      at++;
    }
    return at;
  }

  void skipBlanks() {
    moveTo(afterBlanks(offset));
  }

  String takeName() {
    int start = offset;
    moveTo(afterName(offset));
    return since(start);
  }

  String since(int start) {
    return text.substring(start, offset);
  }

  Place place() {
    return place(line, offset - lineStart + 1);
  }

  Place place(int atLine, int atColumn) {
    return new Place(file, atLine, atColumn);
  }

  InputException error(String cause) {
    return new InputException(place(), cause);
  }
}
