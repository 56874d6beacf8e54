package org.beamstep.sim.script;

/** One command of a script. Drawing coordinates are relative to the selected window. */
public sealed interface Command
    permits Setting,
        Command.Init,
        Command.Fill,
        Command.Pixels,
        Command.Image,
        Command.Move,
        Command.Raise,
        Command.Wait,
        Command.WaitLine,
        Command.Repeat,
        Command.End,
        Command.Expect {
  /** {@code init}. */
  record Init() implements Command {}

  /** {@code fill}. */
  record Fill(int x, int y, int width, int height, int code) implements Command {}

  /** {@code pixels}, or {@code text} with its characters as the codes. */
  record Pixels(int x, int y, int[] codes, boolean text) implements Command {}

  /** {@code image}, with the file as the script names it. */
  record Image(int x, int y, String file) implements Command {}

  /** {@code move}, to a location of the virtual screen. */
  record Move(String window, int x, int y) implements Command {}

  /** {@code raise}. */
  record Raise(String window) implements Command {}

  /** What {@link Wait} counts. */
  enum Unit {
    CLOCK,
    LINE,
    FRAME
  }

  /** {@code wait} for a length of time. */
  record Wait(long count, Unit unit) implements Command {}

  /** {@code wait line}, {@code wait frame} (line 0) and {@code wait vblank}. */
  record WaitLine(int line) implements Command {
    public static final int VBLANK = -1;
  }

  /** {@code repeat}. */
  record Repeat(long count) implements Command {}

  /** {@code end}. */
  record End() implements Command {}

  /** What {@link Expect} looks at. */
  enum Subject {
    PIXEL,
    SCREEN,
    WRITTEN,
    PROTECTED
  }

  /** {@code expect}. The counts have no position. */
  record Expect(Subject subject, int x, int y, long value) implements Command {}
}
