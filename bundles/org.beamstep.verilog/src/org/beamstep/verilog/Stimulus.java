package org.beamstep.verilog;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.beamstep.base.Progress;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.script.Command;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.script.Statement;
import org.beamstep.sim.write.Stroke;
import org.beamstep.sim.write.Sweep;

/**
 * Writes what the script asks of the hardware: register writes, waits and the data of its beats. It
 * holds nothing that the hardware answers, so that the design must work that out by itself.
 */
final class Stimulus {
  static final String FILE = "stimulus.txt";

  private static final int RUNS_PER_LINE = 8;

  private final Machine machine;
  private final Scope design;
  private final Writer out;
  private int runs;

  Stimulus(Program program, Scope design, Writer out) {
    machine = new Machine(program);
    this.design = design;
    this.out = out;
  }

  /** Runs the program, and returns how many clocks that took. */
  long record(RunLength length, Progress progress) throws IOException {
    out.write(Template.render(FILE, design));
    long recorded = -1;
    while (!length.endsAt(machine)) {
      progress.report(machine.beam().frame(), length.total());
      if (machine.instant()) {
        machine.retire();
        continue;
      }
      Statement statement = machine.sequencer().statement();
      if (statement != null && machine.moment().commands() != recorded) {
        recorded = machine.moment().commands();
        command(statement);
      }
      machine.span(Long.MAX_VALUE);
    }
    return machine.clock();
  }

  private void command(Statement statement) throws IOException {
    Command command = statement.command();
    Sweep sweep = machine.sweep();
    String origin = "  // line " + statement.line() + "\n";
    if (sweep != null) {
      String word = machine.black() ? "init" : sweep.init() ? "paint" : "draw";
      for (Sweep.Pass pass : sweep.passes()) {
        if (!pass.area().isEmpty()) {
          pass(word, pass, origin);
        }
      }
    } else if (command instanceof Setting setting) {
      out.write(setting(setting) + origin);
    } else if (command instanceof Command.WaitLine wait) {
      boolean vblank = wait.line() == Command.WaitLine.VBLANK;
      int line = vblank ? machine.spec().timing().vActive() : wait.line();
      out.write("until " + line % machine.spec().timing().vTotal() + origin);
    } else if (command instanceof Command.Wait wait) {
      out.write(
          "wait "
              + wait.count()
              + " "
              + wait.unit().name().toLowerCase(Locale.ROOT)
              + "s"
              + origin);
    }
  }

  private void pass(String word, Sweep.Pass pass, String origin) throws IOException {
    Rect area = pass.area();
    out.write(word + " " + area.x() + " " + area.y() + " " + area.width() + " " + area.height());
    runs = 0;
    int count = 0;
    int value = 0;
    for (int y = area.y(); y < area.bottom(); y++) {
      Stroke stroke = pass.brush().row(y);
      for (int x = area.x(); x < area.right(); ) {
        int end = stroke.runEnd(x, area.right());
        if (count > 0 && stroke.data(x) != value) {
          run(count, value);
          count = 0;
        }
        value = stroke.data(x);
        count += end - x;
        x = end;
      }
    }
    run(count, value);
    out.write(origin);
  }

  private void run(int count, int value) throws IOException {
    out.write(++runs % RUNS_PER_LINE == 0 ? "\n    " : "  ");
    out.write(count + " " + (value == Stroke.NOTHING ? -1 : value));
  }

  private String setting(Setting setting) {
    if (setting instanceof Setting.Window select) {
      WindowSpec window = machine.spec().windows().get(machine.program().window(select.name()));
      return set(Register.RANGE, window.min(), window.max());
    } else if (setting instanceof Setting.Range range) {
      return set(Register.RANGE, range.min(), range.max());
    } else if (setting instanceof Setting.Bypass bypass) {
      return set(Register.BYPASS, bypass.on() ? 1 : 0, 0);
    } else if (setting instanceof Setting.Alu alu) {
      return set(Register.ALU, alu.op().ordinal(), 0);
    } else if (setting instanceof Setting.PaletteEntry entry) {
      return set(Register.PALETTE, entry.index(), entry.rgb());
    } else if (setting instanceof Setting.DirectPalette) {
      return set(Register.PALETTE_DIRECT, 0, 0);
    } else if (setting instanceof Setting.Mode mode) {
      return set(Register.MODE, mode.mode().ordinal(), 0);
    } else if (setting instanceof Setting.Scroll to) {
      return set(to.relative() ? Register.SCROLL_BY : Register.SCROLL_TO, to.x(), to.y());
    } else if (setting instanceof Setting.Pen pen) {
      return set(Register.PEN, pen.x(), pen.y());
    } else if (setting instanceof Setting.Temperature temperature) {
      return set(Register.TEMPERATURE, temperature.degrees(), 0);
    } else if (setting instanceof Setting.Content content) {
      return set(Register.CONTENT, content.kind().ordinal(), 0);
    } else if (setting instanceof Setting.Switch position) {
      return set(Register.SWITCH, position.position().ordinal(), 0);
    }
    throw new IllegalArgumentException("no script holds " + setting);
  }

  /** Without the stage, the command changes nothing and still takes its clock. */
  private String set(Register register, int a, int b) {
    return register.isIn(design)
        ? "set " + register.ordinal() + " " + a + " " + b
        : "wait 1 clocks";
  }
}
