package org.beamstep.sim.script;

import java.util.List;
import java.util.Locale;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.ContentKind;
import org.beamstep.model.display.SwitchPosition;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.sim.script.Arguments.Mistake;
import org.beamstep.sim.write.AluOp;

/** The grammar of one line. */
final class CommandParser {
  private static final String[] LEVELS = {"on", "off"};
  private static final String[] UNITS = {"clocks", "lines", "frames", "clock", "line", "frame"};

  private CommandParser() {}

  static Command parse(Keyword keyword, Arguments in) throws Mistake {
    Command command =
        switch (keyword) {
          case INIT -> new Command.Init();
          case WINDOW -> new Setting.Window(in.name());
          case RANGE -> new Setting.Range(in.natural("MIN"), in.natural("MAX"));
          case BYPASS ->
              new Setting.Bypass(in.choice("level", LEVELS, String::valueOf).equals("on"));
          case ALU -> new Setting.Alu(in.choice("ALU operation", AluOp.values(), AluOp::label));
          case FILL ->
              new Command.Fill(
                  in.integer("X"),
                  in.integer("Y"),
                  in.natural("W"),
                  in.natural("H"),
                  in.natural("CODE"));
          case PIXELS -> new Command.Pixels(in.integer("X"), in.integer("Y"), codes(in), false);
          case TEXT -> new Command.Pixels(in.integer("X"), in.integer("Y"), in.ascii(), true);
          case IMAGE -> new Command.Image(in.integer("X"), in.integer("Y"), in.path());
          case MOVE -> new Command.Move(in.name(), in.integer("X"), in.integer("Y"));
          case RAISE -> new Command.Raise(in.name());
          case PALETTE -> palette(in);
          case MODE ->
              new Setting.Mode(in.choice("color mode", ColorMode.values(), ColorMode::getLiteral));
          case SCROLL -> scroll(in);
          case PEN -> new Setting.Pen(in.natural("X"), in.natural("Y"));
          case TEMPERATURE -> new Setting.Temperature(in.integer("the temperature"));
          case CONTENT ->
              new Setting.Content(
                  in.choice("content kind", ContentKind.values(), ContentKind::getLiteral));
          case SWITCH ->
              new Setting.Switch(
                  in.choice(
                      "switch position", SwitchPosition.values(), SwitchPosition::getLiteral));
          case WAIT -> waiting(in);
          case REPEAT -> new Command.Repeat(in.number("the count", 0, Long.MAX_VALUE));
          case END -> new Command.End();
          case EXPECT -> expect(in);
        };
    in.end();
    return command;
  }

  private static int[] codes(Arguments in) throws Mistake {
    int[] codes = new int[Math.max(1, in.left())];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = in.natural("CODE");
    }
    return codes;
  }

  private static Command palette(Arguments in) throws Mistake {
    if (in.accept("direct")) {
      return new Setting.DirectPalette();
    }
    in.numberOr("direct");
    return new Setting.PaletteEntry(
        (int) in.number("INDEX", 0, ColorSpec.PALETTE_SIZE - 1), in.rgb());
  }

  private static Command scroll(Arguments in) throws Mistake {
    boolean relative = in.accept("by");
    if (!relative) {
      in.numberOr("by");
    }
    return new Setting.Scroll(in.integer("X"), in.integer("Y"), relative);
  }

  private static Command waiting(Arguments in) throws Mistake {
    if (in.accept("line")) {
      return new Command.WaitLine(in.natural("the line"));
    }
    if (in.accept("vblank")) {
      return new Command.WaitLine(Command.WaitLine.VBLANK);
    }
    if (in.accept("frame")) {
      return new Command.WaitLine(0);
    }
    in.numberOr("line", "vblank", "frame");
    long count = in.number("the count", 0, Long.MAX_VALUE);
    int unit = List.of(UNITS).indexOf(in.choice("unit", UNITS, String::valueOf));
    return new Command.Wait(count, Command.Unit.values()[unit % Command.Unit.values().length]);
  }

  private static Command expect(Arguments in) throws Mistake {
    Command.Subject subject =
        in.choice(
            "expectation", Command.Subject.values(), each -> each.name().toLowerCase(Locale.ROOT));
    return switch (subject) {
      case PIXEL ->
          new Command.Expect(subject, in.natural("X"), in.natural("Y"), in.natural("VALUE"));
      case SCREEN -> new Command.Expect(subject, in.natural("X"), in.natural("Y"), in.rgb());
      case WRITTEN, PROTECTED ->
          new Command.Expect(subject, 0, 0, in.number("the count", 0, Long.MAX_VALUE));
    };
  }
}
