package org.beamstep.verilog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** The values, bus widths and lists that a {@link Template} may name. */
final class Scope {
  private static final int LONGEST_NAME = 60;

  private final @Nullable Scope outer;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, Integer> widths = new HashMap<>();
  private final Map<String, List<Scope>> lists = new HashMap<>();

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  /** The bits of a bus that can carry 0 up to and including a number. */
  static int bitsFor(long largest) {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(largest));
  }

  /** Sets a number, a flag, or Verilog that holds nothing of the user's. */
  Scope set(String key, Object value) {
    values.put(key, value instanceof Boolean flag ? Integer.valueOf(flag ? 1 : 0) : value);
    return this;
  }

  /**
   * Sets a user's name. It only ever stands in quotes within a comment, and keeps nothing that
   * could end either or mean something to a preprocessor.
   */
  Scope name(String key, String name) {
    StringBuilder safe = new StringBuilder();
    name.codePoints()
        .limit(LONGEST_NAME)
        .map(c -> Character.isLetterOrDigit(c) || " _-+.,:".indexOf(c) >= 0 ? c : '?')
        .forEach(safe::appendCodePoint);
    return set(key, safe.toString());
  }

  Scope width(String bus, int bits) {
    widths.put(bus, bits);
    return this;
  }

  Scope list(String key, List<Scope> items) {
    lists.put(key, items);
    return this;
  }

  @Nullable
  Object find(String key) {
    Object value = values.get(key);
    Scope next = outer;
    return value != null || next == null ? value : next.find(key);
  }

  Object value(String key) {
    Object value = find(key);
    if (value == null) {
      throw new IllegalArgumentException("no value " + key);
    }
    return value;
  }

  boolean flag(String key) {
    return value(key).equals(1);
  }

  int width(String bus) {
    Integer bits = widths.get(bus);
    return bits != null ? bits : outer(bus).width(bus);
  }

  List<Scope> list(String key) {
    List<Scope> items = lists.get(key);
    return items != null ? items : outer(key).list(key);
  }

  private Scope outer(String missing) {
    Scope next = outer;
    if (next == null) {
      throw new IllegalArgumentException("no bus or list " + missing);
    }
    return next;
  }
}
