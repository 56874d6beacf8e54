package org.beamstep.model.markup;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;

/**
 * Reads tags and comments. The JDK's XML parsers give no place for an attribute, forget how the
 * text was laid out and refuse typographic quotes. This one knows no DTD and no external entity, so
 * no file can make it open anything.
 */
final class TagScanner {
  private static final int MOST_ATTRIBUTES = 64;
  private static final String DOUBLE_QUOTES = "\"\u201C\u201D\u201E\u2033\u00AB\u00BB";
  private static final String SINGLE_QUOTES = "'\u2018\u2019\u201A\u2032";

  private final Cursor in;

  TagScanner(Cursor in) {
    this.in = in;
  }

  /**
   * Steps to the next tag, stray text or the end, and gives the comments on the way as one text.
   */
  String skipComments() throws InputException {
    in.skipBlanks();
    int start = in.offset();
    int end = start;
    while (in.sees("<!--") || in.sees("<?")) {
      boolean comment = in.sees("<!--");
      skipPast(comment ? "-->" : "?>", comment ? 4 : 2);
      end = in.offset();
      in.skipBlanks();
    }
    if (in.sees("<!") && !in.sees("<![")) {
      throw new LimitException(
          in.place(),
          "a configuration may have no DTD; remove this <!DOCTYPE ...> or other declaration");
    }
    return in.text().substring(start, end);
  }

  /** Takes a comment that follows on the same line, with the blanks before it. */
  String takeTrailingComment() throws InputException {
    int start = in.offset();
    int at = start;
    while (in.charAt(at) == ' ' || in.charAt(at) == '\t') {
      at++;
    }
    if (in.text().startsWith("<!--", at)) {
      in.moveTo(at);
      skipPast("-->", 4);
    }
    return in.since(start);
  }

  Tag startTag() throws InputException {
    Place place = in.place();
    String name = in.takes("<") ? in.takeName() : "";
    if (name.isEmpty()) {
      throw new InputException(place, "expected an element here, such as <timing .../>");
    }
    List<Attribute> attributes = new ArrayList<>();
    while (true) {
      int start = in.offset();
      in.skipBlanks();
      if (in.sees("/>") || in.sees(">")) {
        String padding = in.since(start);
        boolean empty = in.takes("/");
        in.takes(">");
        return new Tag(name, attributes, padding, empty, place.line(), place.column());
      }
      if (in.atEnd() || in.sees("<")) {
        throw new InputException(
            place, "the tag " + Suggestions.quote(name) + " does not end; close it with /> or >");
      }
      if (attributes.size() == MOST_ATTRIBUTES) {
        throw in.error(
            "more than "
                + MOST_ATTRIBUTES
                + " attributes in one tag; remove those that do not belong");
      }
      attributes.add(attribute(start));
    }
  }

  /** Reads the end tag that must come next, and returns its text. */
  String endTag(Tag open) throws InputException {
    int start = in.offset();
    Place place = in.place();
    boolean matches = in.takes("</") && in.takeName().equalsIgnoreCase(open.name());
    in.skipBlanks();
    if (!matches || !in.takes(">")) {
      throw new InputException(
          place,
          "the element "
              + Suggestions.quote(open.name())
              + " of line "
              + open.line()
              + " is still open; add its end tag here, or end its start tag with />");
    }
    return in.since(start);
  }

  /** Steps over the content and the end tag of an element, however deeply it nests. */
  void skipContent(Tag open) throws InputException {
    int depth = open.empty() ? 0 : 1;
    while (depth > 0) {
      skipComments();
      if (in.atEnd() || depth == 1 && in.sees("</")) {
        endTag(open);
        depth = 0;
      } else if (in.sees("</")) {
        skipPast(">", 2);
        depth--;
      } else if (seesText()) {
        skipText();
      } else if (!startTag().empty()) {
        depth++;
      }
    }
  }

  boolean seesText() {
    return !in.atEnd() && (!in.sees("<") || in.sees("<!["));
  }

  void skipText() {
    int next = in.text().indexOf('<', in.offset() + 1);
    in.moveTo(next < 0 ? in.text().length() : next);
  }

  private void skipPast(String end, int from) throws InputException {
    int at = in.text().indexOf(end, in.offset() + from);
    if (at < 0) {
      throw in.error("what starts here never ends; close it with " + end);
    }
    in.moveTo(at + end.length());
  }

  private Attribute attribute(int start) throws InputException {
    Place place = in.place();
    String name = in.takeName();
    if (name.isEmpty()) {
      throw in.error(
          "unexpected "
              + Suggestions.quote(String.valueOf(in.peek()))
              + " in a tag; write attributes as name=\"value\"");
    }
    in.skipBlanks();
    boolean assigned = in.takes("=");
    in.skipBlanks();
    String quotes = DOUBLE_QUOTES.indexOf(in.peek()) >= 0 ? DOUBLE_QUOTES : SINGLE_QUOTES;
    if (!assigned || quotes.indexOf(in.peek()) < 0) {
      throw new InputException(
          place,
          "the attribute "
              + Suggestions.quote(name)
              + " needs a value in quotes; write it as name=\"value\"");
    }
    int open = in.offset();
    int close = closingQuote(open, quotes);
    if (close < 0) {
      throw new InputException(
          place,
          "the value of "
              + Suggestions.quote(name)
              + " does not end; add its closing quote, and write any < in it as &lt;");
    }
    in.moveTo(close + 1);
    String text = in.text();
    return new Attribute(
        name,
        text.substring(start, open + 1),
        text.substring(open + 1, close),
        text.charAt(close),
        place.line(),
        place.column());
  }

  /** XML's own rule wins; where it fails, any quote of the same kind that the tag goes on after. */
  private int closingQuote(int open, String quotes) {
    char straight = quotes.charAt(0);
    boolean plain = in.charAt(open) == straight;
    int loose = -1;
    for (int at = open + 1; at < in.text().length() && in.charAt(at) != '<'; at++) {
      char c = in.charAt(at);
      boolean ends = quotes.indexOf(c) >= 0 && tagGoesOn(at + 1);
      if (plain && c == straight) {
        return ends || loose < 0 && in.charAt(at - 1) != '=' ? at : loose;
      }
      if (ends && !plain) {
        return at;
      }
      loose = ends && loose < 0 ? at : loose;
    }
    return loose;
  }

  private boolean tagGoesOn(int from) {
    int at = in.afterBlanks(from);
    int afterName = in.afterName(at);
    return afterName > at
        ? in.charAt(in.afterBlanks(afterName)) == '='
        : in.charAt(at) == '>' || in.text().startsWith("/>", at);
  }
}
