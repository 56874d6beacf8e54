package org.beamstep.verilog;

/** What the adapter's register port can write. The ordinal is {@code reg_select}. */
enum Register {
  RANGE("", "a: MIN, b: MAX"),
  BYPASS("", "a: 1 for on"),
  ALU("", "a: an operation of alu"),
  PALETTE("", "a: index, b: 'hRRGGBB"),
  PEN("", "a: dot, b: line"),
  SCROLL_TO("scrolls", "a: column, b: row"),
  SCROLL_BY("scrolls", "a: columns, b: rows, both signed"),
  MODE("direct", "a: a mode of direct_color"),
  PALETTE_DIRECT("direct", "loads entries 0..127 for the present direct mode"),
  TEMPERATURE("ratios", "a: degrees, signed"),
  CONTENT("ratios", "a: a kind of ratio_table"),
  SWITCH("ratios", "a: 1 for position B");

  private final String stage;
  private final String operands;

  Register(String stage, String operands) {
    this.stage = stage;
    this.operands = operands;
  }

  /** Whether the design has the stage that holds this register. */
  boolean isIn(Scope design) {
    return stage.isEmpty() || design.flag(stage);
  }

  String operands() {
    return operands;
  }
}
