package org.beamstep.debug.breakpoints;

/** What a user fills in for a hardware breakpoint. Each is saved as the text that was typed. */
public enum Field {
  LINE("line", "&Line", ""),
  DOT("dot", "&Dot", "0"),
  FRAME("frame", "&Frame", "every frame"),
  X("x", "&X", "anywhere"),
  Y("y", "&Y", "anywhere"),
  WIDTH("width", "&Width", "1"),
  HEIGHT("height", "H&eight", "1"),
  CONDITION("condition", "&Condition", "line == 100 && old > max");

  private final String key;
  private final String label;
  private final String hint;

  Field(String key, String label, String hint) {
    this.key = key;
    this.label = label;
    this.hint = hint;
  }

  /** With its mnemonic. */
  public String label() {
    return label;
  }

  /** What leaving it empty means, or an example. */
  public String hint() {
    return hint;
  }

  /** Its name in messages. */
  String key() {
    return key;
  }

  String attribute() {
    return MarkerBreakpoint.MODEL + "." + key;
  }
}
