package org.beamstep.sim.signal;

import java.util.Map;
import java.util.TreeMap;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;
import org.beamstep.model.display.ColorMode;
import org.beamstep.sim.signal.Expression.Binary;
import org.beamstep.sim.signal.Expression.Constant;
import org.beamstep.sim.write.AluOp;
import org.eclipse.jdt.annotation.Nullable;

/** Parses an expression by precedence climbing. */
final class ExpressionParser {
  /** Bounds the depth of the tree, which is walked by recursion. */
  private static final int MOST_OPERANDS = 200;

  private final String text;
  private int at;
  private int operands;

  ExpressionParser(String text) {
    this.text =
        text.replace('\u201C', '"')
            .replace('\u201D', '"')
            .replace('\u00A0', ' ')
            .replace('\u2212', '-');
  }

  Expression parse() throws InputException {
    Expression expression = binary(0);
    if (at < text.length()) {
      throw mistake(
          at,
          text.charAt(at) == '='
              ? "write == to compare"
              : "expected an operator, not " + Suggestions.quote(text.substring(at)));
    }
    return expression;
  }

  private Expression binary(int above) throws InputException {
    Expression left = operand();
    for (Operator operator = operator();
        operator != null && operator.precedence > above;
        operator = operator()) {
      at += operator.symbol.length();
      left = new Binary(left, operator, binary(operator.precedence));
    }
    return left;
  }

  private @Nullable Operator operator() {
    skipSpace();
    for (Operator operator : Operator.values()) {
      if (text.startsWith(operator.symbol, at)) {
        return operator;
      }
    }
    return null;
  }

  private Expression operand() throws InputException {
    if (++operands > MOST_OPERANDS) {
      throw mistake(at, "more than the limit of " + MOST_OPERANDS + " operands");
    }
    if (accept('!')) {
      return new Binary(operand(), Operator.EQUAL, new Constant(0));
    }
    if (accept('~')) {
      return new Binary(operand(), Operator.BIT_XOR, new Constant(-1));
    }
    if (accept('-')) {
      return new Binary(new Constant(0), Operator.MINUS, operand());
    }
    if (accept('(')) {
      return upTo(')');
    }
    if (accept('"')) {
      int close = text.indexOf('"', at);
      if (close < 0) {
        throw mistake(at - 1, "this quote is never closed");
      }
      String name = text.substring(at, close);
      at = close + 1;
      return new Expression.WindowName(name);
    }
    return word();
  }

  private Expression word() throws InputException {
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at))
            || text.charAt(at) == '#'
            || text.charAt(at) == '_')) {
      at++;
    }
    String word = text.substring(start, at);
    if (word.isEmpty()) {
      throw mistake(at, "expected a signal or a number");
    }
    if (word.startsWith("#")) {
      return new Constant(
          Numbers.parseRgb(word).orElseThrow(() -> mistake(start, "write a color as #RRGGBB")));
    }
    if (Character.isDigit(word.charAt(0))) {
      return new Constant(
          Numbers.parse(word)
              .orElseThrow(
                  () ->
                      mistake(
                          start,
                          Suggestions.quote(word) + " is not a number; write it like 31 or 0x1F")));
    }
    if (word.equalsIgnoreCase("pixel")) {
      if (!accept('(')) {
        throw mistake(at, "write pixel(X, Y)");
      }
      return new Expression.Pixel(upTo(','), upTo(')'));
    }
    Map<String, Expression> names = names();
    Expression named = names.get(word);
    if (named == null) {
      throw mistake(
          start,
          "unknown signal " + Suggestions.quote(word) + Suggestions.hint(word, names.keySet()));
    }
    return named;
  }

  private static Map<String, Expression> names() {
    Map<String, Expression> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Signal signal : Signal.values()) {
      names.put(signal.label(), new Expression.Read(signal));
    }
    for (AluOp op : AluOp.values()) {
      names.put(op.label(), new Constant(op.ordinal()));
    }
    for (ColorMode mode : ColorMode.values()) {
      names.put(mode.getLiteral(), new Constant(mode.ordinal()));
    }
    names.put("true", new Constant(1));
    names.put("false", new Constant(0));
    return names;
  }

  private Expression upTo(char closer) throws InputException {
    Expression inner = binary(0);
    if (!accept(closer)) {
      throw mistake(at, "expected " + closer);
    }
    return inner;
  }

  private boolean accept(char symbol) {
    skipSpace();
    boolean there = at < text.length() && text.charAt(at) == symbol;
    at += there ? 1 : 0;
    return there;
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private InputException mistake(int index, String cause) {
    return new InputException(new Place("expression", 1, index + 1), cause);
  }
}
