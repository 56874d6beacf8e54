package org.beamstep.sim.script;

import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.ContentKind;
import org.beamstep.model.display.SwitchPosition;
import org.beamstep.sim.write.AluOp;

/** A change to a register. In a script it takes one clock; a debugger makes it between clocks. */
public sealed interface Setting extends Command {
  /**
   * {@code window}. Only a script may select one, since its color codes were checked against it.
   */
  record Window(String name) implements Setting {}

  /** {@code range}. */
  record Range(int min, int max) implements Setting {}

  /** {@code bypass}. */
  record Bypass(boolean on) implements Setting {}

  /** {@code alu}. */
  record Alu(AluOp op) implements Setting {}

  /** {@code palette INDEX #RRGGBB}. */
  record PaletteEntry(int index, int rgb) implements Setting {}

  /** {@code palette direct}. */
  record DirectPalette() implements Setting {}

  /** {@code mode}. */
  record Mode(ColorMode mode) implements Setting {}

  /** {@code scroll}, or with {@code relative}, {@code scroll by}. */
  record Scroll(int x, int y, boolean relative) implements Setting {}

  /** {@code pen}. */
  record Pen(int x, int y) implements Setting {}

  /** {@code temperature}. */
  record Temperature(int degrees) implements Setting {}

  /** {@code content}. */
  record Content(ContentKind kind) implements Setting {}

  /** {@code switch}. */
  record Switch(SwitchPosition position) implements Setting {}

  /** Stores a value in a location of the virtual screen. Only a debugger can. */
  record Location(int x, int y, int value) implements Setting {}
}
