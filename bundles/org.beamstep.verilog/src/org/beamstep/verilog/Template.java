package org.beamstep.verilog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills in a file of the folder {@code templates}. Lines may be enclosed by {@code #if flag} or
 * {@code #if !flag}, {@code #else} and {@code #end}, or by {@code #each list} and {@code #end}.
 * Within a line:
 *
 * <pre>
 * ${key}            a value                           640
 * ${[bus]}          a bus's range                     [9:0]
 * ${key:bus}        a value or number, sized to it    10'd640
 * ${wire:bus>other} a wire, padded or cut to another  {9'd0, wire}
 * </pre>
 *
 * A number of bits may stand for a bus.
 */
final class Template {
  private static final Pattern FIELD = Pattern.compile("\\$\\{([^}]+)}");

  private final List<String> lines;
  private final StringBuilder out = new StringBuilder();

  private Template(List<String> lines) {
    this.lines = lines;
  }

  static String render(String file, Scope scope) {
    try (InputStream in = Template.class.getResourceAsStream("templates/" + file + ".in")) {
      byte[] text = Objects.requireNonNull(in, file).readAllBytes();
      Template template = new Template(new String(text, StandardCharsets.UTF_8).lines().toList());
      template.block(0, scope, true);
      return template.out.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the index of the {@code #else} or {@code #end} that closes the block. */
  private int block(int first, Scope scope, boolean live) {
    int at = first;
    for (; at < lines.size() && !lines.get(at).matches("#else|#end"); at++) {
      String line = lines.get(at);
      String operand = line.substring(line.indexOf(' ') + 1);
      if (line.startsWith("#if ")) {
        boolean holds = live && scope.flag(operand.replace("!", "")) != operand.startsWith("!");
        at = block(at + 1, scope, holds);
        if (lines.get(at).equals("#else")) {
          at = block(at + 1, scope, live && !holds);
        }
      } else if (line.startsWith("#each ")) {
        if (live) {
          for (Scope item : scope.list(operand)) {
            block(at + 1, item, true);
          }
        }
        at = block(at + 1, scope, false);
      } else if (live) {
        out.append(
            FIELD
                .matcher(line)
                .replaceAll(m -> Matcher.quoteReplacement(field(m.group(1), scope))));
        out.append('\n');
      }
    }
    return at;
  }

  private static String field(String field, Scope scope) {
    if (field.startsWith("[")) {
      return range(bits(field.substring(1, field.length() - 1), scope));
    }
    String[] parts = field.split("[:>]");
    if (parts.length == 1) {
      return scope.value(field).toString();
    }
    int bits = bits(parts[1], scope);
    if (parts.length == 2) {
      long value =
          isNumber(parts[0])
              ? Long.parseLong(parts[0])
              : ((Number) scope.value(parts[0])).longValue();
      // Addresses wrap, so a constant that is added to one may as well.
      return bits + "'d" + (bits < Long.SIZE ? value & (1L << bits) - 1 : value);
    }
    Object named = scope.find(parts[0]);
    String wire = named instanceof String name ? name : parts[0];
    int wanted = bits(parts[2], scope);
    if (wanted == bits) {
      return wire;
    }
    return wanted < bits ? wire + range(wanted) : "{" + (wanted - bits) + "'d0, " + wire + "}";
  }

  private static String range(int bits) {
    return "[" + (bits - 1) + ":0]";
  }

  private static int bits(String bus, Scope scope) {
    return isNumber(bus) ? Integer.parseInt(bus) : scope.width(bus);
  }

  private static boolean isNumber(String word) {
    return Character.isDigit(word.charAt(0));
  }
}
