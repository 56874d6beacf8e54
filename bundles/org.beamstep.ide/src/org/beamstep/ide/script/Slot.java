package org.beamstep.ide.script;

import java.util.Arrays;
import java.util.List;

/** One word of a command's form: fixed choices such as {@code on|off}, or an argument's name. */
record Slot(String text) {
  static List<Slot> parse(String form) {
    return Arrays.stream(form.split(" ")).map(Slot::new).toList();
  }

  /** Empty for an argument. */
  List<String> choices() {
    boolean fixed = text.contains("|") || Character.isLowerCase(text.charAt(0));
    return fixed ? List.of(text.split("\\|")) : List.of();
  }

  boolean isChoice(String word) {
    return choices().stream().anyMatch(word::equalsIgnoreCase);
  }

  boolean isWindow() {
    return text.equals("NAME");
  }

  boolean isFile() {
    return text.equals("FILE");
  }

  boolean isCode() {
    return text.startsWith("CODE");
  }

  boolean repeats() {
    return text.endsWith("...");
  }

  /** Loose enough for a half-typed line, but a word is never taken for a number. */
  boolean accepts(String word) {
    if (!choices().isEmpty()) {
      return isChoice(word);
    }
    return isWindow()
        || isFile()
        || word.isEmpty()
        || !Character.isLetter(word.charAt(0))
        || word.equals(text);
  }
}
