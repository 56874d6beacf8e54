package org.beamstep.model.markup;

import java.util.List;

/**
 * A start tag as it was typed.
 *
 * @param padding the blanks before the closing bracket
 * @param empty whether it closes itself
 */
record Tag(
    String name, List<Attribute> attributes, String padding, boolean empty, int line, int column) {
  String localName() {
    return name.substring(name.indexOf(':') + 1);
  }
}
