package org.beamstep.model.markup;

/**
 * An attribute as it was typed.
 *
 * @param prefix everything from the blanks before the name to the opening quote
 * @param raw the text between the quotes, entities unexpanded
 * @param line where the name starts, like the column
 */
record Attribute(String name, String prefix, String raw, char closingQuote, int line, int column) {
  String text() {
    return prefix + raw + closingQuote;
  }

  /** The same attribute with another value, which is already escaped. */
  String text(String value) {
    boolean single = prefix.endsWith("'") && closingQuote == '\'';
    String quote = single ? "'" : "\"";
    return prefix.substring(0, prefix.length() - 1)
        + quote
        + (single ? value.replace("'", "&apos;") : value)
        + quote;
  }
}
