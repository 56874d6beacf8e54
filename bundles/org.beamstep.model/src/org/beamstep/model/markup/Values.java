package org.beamstep.model.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Attribute values as people type them, in a file or in a form. */
public final class Values {
  /** One for each color code of a 16-bit cell. */
  private static final int LONGEST_LIST = 1 << 16;

  private Values() {}

  /** The value that a text gives an attribute: a list of integers for one with many values. */
  public static Object parse(EAttribute feature, String text, Place place) throws InputException {
    Class<?> type = feature.getEAttributeType().getInstanceClass();
    if (feature.isMany()) {
      return list(feature, text, place);
    } else if (type == String.class) {
      return text;
    } else if (type == boolean.class) {
      return flag(feature, text.strip(), place);
    } else if (feature.getEAttributeType() instanceof EEnum choices) {
      return literal(feature, choices, text.strip(), place);
    } else if (type == long.class) {
      return number(feature, text, Long.MAX_VALUE, place);
    }
    return (int) number(feature, text, Integer.MAX_VALUE, place);
  }

  /** A value's text: hexadecimal if the text that it replaces was. */
  public static String format(@Nullable Object value, String replaced) {
    if (value instanceof List<?> list) {
      String style = replaced.contains("0x") || replaced.contains("0X") ? "0x" : "";
      return list.stream().map(item -> format(item, style)).collect(Collectors.joining(" "));
    }
    if (value instanceof Number number
        && number.longValue() >= 0
        && replaced.regionMatches(true, 0, "0x", 0, 2)) {
      String digits = Long.toHexString(number.longValue()).toUpperCase(Locale.ROOT);
      return "0x"
          + "0".repeat(Math.max(0, replaced.strip().length() - 2 - digits.length()))
          + digits;
    }
    return value == null ? "" : value.toString();
  }

  /** An attribute's value, detached from the model; null where an unsettable one is unset. */
  static @Nullable Object snapshot(EObject element, EAttribute feature) {
    if (feature.isUnsettable() && !element.eIsSet(feature)) {
      return null;
    }
    Object value = element.eGet(feature);
    return value instanceof List<?> list ? new ArrayList<Object>(list) : value;
  }

  private static List<Integer> list(EAttribute feature, String text, Place place)
      throws InputException {
    List<Integer> values = new ArrayList<>();
    for (StringTokenizer words = new StringTokenizer(text, " ,\t\u00A0"); words.hasMoreTokens(); ) {
      if (values.size() == LONGEST_LIST) {
        throw new LimitException(
            place, feature.getName() + " has more than the limit of " + LONGEST_LIST + " numbers");
      }
      values.add((int) number(feature, words.nextToken(), Integer.MAX_VALUE, place));
    }
    return values;
  }

  private static long number(EAttribute feature, String text, long largest, Place place)
      throws InputException {
    String digits = text.replace('\u00A0', ' ').strip();
    OptionalLong value = Numbers.parse(digits);
    if (value.isPresent() && Math.abs(value.getAsLong()) <= largest) {
      return value.getAsLong();
    }
    String start = feature.getName() + " is " + Suggestions.quote(text);
    if (value.isPresent() || digits.matches("[-+]?(\\d++|0[xX]\\p{XDigit}++)")) {
      throw new LimitException(place, start + ", beyond the limit of " + largest + " for a number");
    }
    throw new InputException(
        place,
        start
            + ", which is not a whole number; write it like 31 or 0x1F, with no unit or separator");
  }

  private static boolean flag(EAttribute feature, String text, Place place) throws InputException {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "1", "yes", "on" -> true;
      case "false", "0", "no", "off" -> false;
      default -> throw unknown(feature, text, List.of("true", "false"), place);
    };
  }

  private static Object literal(EAttribute feature, EEnum choices, String text, Place place)
      throws InputException {
    List<String> known = new ArrayList<>();
    for (EEnumLiteral literal : choices.getELiterals()) {
      if (literal.getLiteral().equalsIgnoreCase(text)) {
        return literal.getInstance();
      }
      known.add(literal.getLiteral());
    }
    throw unknown(feature, text, known, place);
  }

  private static InputException unknown(
      EAttribute feature, String text, List<String> known, Place place) {
    return new InputException(
        place,
        "unknown "
            + feature.getName()
            + " "
            + Suggestions.quote(text)
            + Suggestions.hint(text, known));
  }
}
