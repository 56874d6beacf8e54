package org.beamstep.sim.script;

import java.util.List;
import java.util.Locale;

/** The commands of the language, with the help that messages and the editor show. */
public enum Keyword {
  INIT(
      "Paints every window's background in priority order, past the comparator. The screen is black meanwhile.",
      "init"),
  WINDOW(
      "Selects the task: loads MIN, MAX, the origin and the translation. One clock.",
      "window NAME"),
  RANGE("Sets the MIN and MAX registers alone. One clock.", "range MIN MAX"),
  BYPASS("While on, every write passes the comparator. One clock.", "bypass on|off"),
  ALU(
      "Chooses how a passing write combines the old value with the data. One clock.",
      "alu copy|and|or|xor|add|subtract|average"),
  FILL("Draws a rectangle in a color code, relative to the selected window.", "fill X Y W H CODE"),
  PIXELS("Draws color codes along a row, relative to the selected window.", "pixels X Y CODE..."),
  TEXT("Draws characters along a row, each as its ASCII code.", "text X Y \"ASCII\""),
  IMAGE("Draws a PNG in the nearest of the selected window's colors.", "image X Y FILE"),
  MOVE("Moves a window and repaints the locations that change owner.", "move NAME X Y"),
  RAISE("Puts a window on top and repaints the locations that change owner.", "raise NAME"),
  PALETTE(
      "Loads one entry, or entries 0..127 for the present direct mode. One clock.",
      "palette INDEX #RRGGBB",
      "palette direct"),
  MODE(
      "Switches the color multiplexers and leaves the palette alone. Needs 16-bit cells. One clock.",
      "mode indexed|grb655|grb664|rgb565|rgb664"),
  SCROLL("Moves the viewport from the next frame on. One clock.", "scroll X Y", "scroll by DX DY"),
  PEN("Points the light pen at a screen dot. One clock.", "pen X Y"),
  TEMPERATURE("Sets the panel's temperature. One clock.", "temperature C"),
  CONTENT(
      "Tells the panel what kind of picture it shows. One clock.",
      "content text|lineArt|picture|photo|photoFine"),
  SWITCH("Chooses the panel's temperature thresholds. One clock.", "switch A|B"),
  WAIT(
      "Waits that long, or until dot 0 of that line.",
      "wait N clocks|lines|frames",
      "wait line N",
      "wait vblank",
      "wait frame"),
  REPEAT("Runs the lines up to its end N times.", "repeat N"),
  END("Closes a repeat.", "end"),
  EXPECT(
      "Checks a stored value, a shown color, or a count of the last drawing command. Takes no clock.",
      "expect pixel X Y VALUE",
      "expect screen X Y #RRGGBB",
      "expect written N",
      "expect protected N");

  private final String label = name().toLowerCase(Locale.ROOT);
  private final String help;
  private final List<String> forms;

  Keyword(String help, String... forms) {
    this.help = help;
    this.forms = List.of(forms);
  }

  /** The word that scripts use, in any letter case. */
  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** The ways to write it: capitals stand for arguments, and {@code |} parts choices. */
  public List<String> forms() {
    return forms;
  }
}
