package org.beamstep.sim.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.beamstep.base.Problem;
import org.beamstep.base.Suggestions;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.write.AluOp;

/**
 * Holds a script against its configuration without running it. One that passes cannot crash a run.
 */
public final class ScriptChecker {
  /** The selected window, and what a later {@code range} has put in its place. */
  private final RegisterFlow<WindowSpec> window;

  private final RegisterFlow<Setting.Range> range;
  private final RegisterFlow<AluOp> alu;
  private final RegisterFlow<Boolean> bypass;
  private final RegisterFlow<ColorMode> mode;
  private final Script script;
  private final AdapterSpec spec;
  private final Map<String, WindowSpec> windows = new LinkedHashMap<>();

  private final List<Problem> problems = new ArrayList<>();
  private int warnings;

  private ScriptChecker(Script script, AdapterSpec spec) {
    this.script = script;
    this.spec = spec;
    spec.windows().forEach(each -> windows.put(each.name(), each));

    WindowSpec first = spec.windows().get(0);
    window = new RegisterFlow<>(first, this::selected);
    range =
        new RegisterFlow<>(
            rangeOf(first),
            c ->
                c instanceof Setting.Range set
                    ? Optional.of(set)
                    : selected(c).map(ScriptChecker::rangeOf));
    alu =
        new RegisterFlow<>(
            AluOp.COPY,
            c -> c instanceof Setting.Alu set ? Optional.of(set.op()) : Optional.empty());
    bypass =
        new RegisterFlow<>(
            false, c -> c instanceof Setting.Bypass set ? Optional.of(set.on()) : Optional.empty());
    mode =
        new RegisterFlow<>(
            spec.color().mode(),
            c -> c instanceof Setting.Mode set ? Optional.of(set.mode()) : Optional.empty());
  }

  /** The script's syntax errors if it has any, else what does not suit the configuration. */
  public static List<Problem> check(Script script, AdapterSpec spec) {
    return script.problems().isEmpty() ? new ScriptChecker(script, spec).run() : script.problems();
  }

  private List<Problem> run() {
    List<RegisterFlow<?>> flows = List.of(window, range, alu, bypass, mode);
    List<Statement> statements = script.statements();
    RegisterFlow.survey(script, flows);
    for (int i = 0;
        i < statements.size() && problems.size() - warnings < ScriptParser.MOST_PROBLEMS;
        i++) {
      Statement statement = statements.get(i);
      check(statement);
      for (RegisterFlow<?> flow : flows) {
        flow.pass(i, statement.command());
      }
    }
    return problems;
  }

  private void check(Statement at) {
    Command command = at.command();
    if (command instanceof Setting setting) {
      checkSetting(at, setting);
    } else if (command instanceof Command.Fill fill) {
      checkCodes(at, new int[] {fill.code()}, 5, 0);
    } else if (command instanceof Command.Pixels pixels) {
      checkCodes(at, pixels.codes(), 3, pixels.text() ? 0 : 1);
    } else if (command instanceof Command.Image) {
      window
          .values()
          .forEach(
              each ->
                  checkEscape(
                      at,
                      each,
                      IntStream.range(0, Math.min(each.codes(), ColorSpec.PALETTE_SIZE))
                          .toArray()));
    } else if (command instanceof Command.Move move) {
      checkWindow(at, move.window());
    } else if (command instanceof Command.Raise raise) {
      checkWindow(at, raise.window());
    } else if (command instanceof Command.WaitLine wait) {
      checkLine(at, wait.line());
    } else if (command instanceof Command.Expect expect
        && expect.subject() == Command.Subject.PIXEL) {
      SettingRules.location(expect.x(), expect.y(), spec).ifPresent(why -> error(at, 2, why));
      SettingRules.value(expect.value(), spec).ifPresent(why -> error(at, 4, why));
    } else if (command instanceof Command.Expect expect
        && expect.subject() == Command.Subject.SCREEN) {
      SettingRules.dot(expect.x(), expect.y(), spec).ifPresent(why -> error(at, 2, why));
    }
  }

  private void checkSetting(Statement at, Setting setting) {
    Optional<String> objection = SettingRules.objection(setting, spec);
    if (objection.isPresent()) {
      error(at, 1, objection.get());
    } else if (setting instanceof Setting.Window select) {
      checkWindow(at, select.name());
    } else if (setting instanceof Setting.DirectPalette
        && mode.values().contains(ColorMode.INDEXED)) {
      error(
          at,
          1,
          "the mode is indexed here, so there is no direct palette to load; put a mode command first");
    } else if (setting instanceof Setting.Range set && set.min() > set.max()) {
      warning(
          at,
          1,
          "MIN "
              + set.min()
              + " is above MAX "
              + set.max()
              + ", so every location is protected; swap them");
    }
  }

  private void checkWindow(Statement at, String name) {
    if (!windows.containsKey(name)) {
      error(
          at,
          1,
          "no window is named "
              + Suggestions.quote(name)
              + Suggestions.hint(name, windows.keySet()));
    }
  }

  private void checkLine(Statement at, int line) {
    TimingSpec timing = spec.timing();
    if (line >= timing.vTotal()) {
      error(at, 2, "line " + line + " never comes; a frame has lines 0.." + (timing.vTotal() - 1));
    } else if (line == Command.WaitLine.VBLANK && timing.vActive() == timing.vTotal()) {
      error(at, 1, "this timing has no vertical blanking; use wait frame");
    }
  }

  /** Code i stands in word {@code firstWord + i * stride}. */
  private void checkCodes(Statement at, int[] codes, int firstWord, int stride) {
    for (WindowSpec each : window.values()) {
      for (int i = 0; i < codes.length; i++) {
        if (codes[i] >= each.codes()) {
          String limit = each.translation().isEmpty() ? "range" : "translation table";
          error(
              at,
              firstWord + i * stride,
              "code "
                  + codes[i]
                  + " is beyond the "
                  + limit
                  + " of window "
                  + Suggestions.quote(each.name())
                  + "; use 0.."
                  + (each.codes() - 1)
                  + ", or widen it");
          return;
        }
      }
    }
    window.values().forEach(each -> checkEscape(at, each, codes));
  }

  private void checkEscape(Statement at, WindowSpec task, int[] codes) {
    if (warnings == ScriptParser.MOST_PROBLEMS) {
      return;
    }
    // Once `range` has replaced the window's own range, leaving it is what the script asked for.
    if (!bypass.values().contains(false) || !range.values().contains(rangeOf(task))) {
      return;
    }
    for (AluOp op : alu.values()) {
      for (int code : codes) {
        int data = task.stored(code);
        OptionalInt old =
            new EscapeCheck(op, task.min(), task.max(), data, spec.maxValue()).example();
        if (old.isPresent()) {
          warning(
              at,
              0,
              "alu "
                  + op.label()
                  + " can leave the range "
                  + task.min()
                  + ".."
                  + task.max()
                  + " of window "
                  + Suggestions.quote(task.name())
                  + ": old value "
                  + old.getAsInt()
                  + " and data "
                  + data
                  + " give "
                  + op.apply(old.getAsInt(), data, spec.maxValue())
                  + ", so the location escapes; use another operation, code or range");
          return;
        }
      }
    }
  }

  private Optional<WindowSpec> selected(Command command) {
    return command instanceof Setting.Window select
        ? Optional.ofNullable(windows.get(select.name()))
        : Optional.empty();
  }

  private static Setting.Range rangeOf(WindowSpec window) {
    return new Setting.Range(window.min(), window.max());
  }

  private void error(Statement at, int word, String message) {
    problems.add(Problem.error(script.place(at, word), message));
  }

  private void warning(Statement at, int word, String message) {
    if (warnings < ScriptParser.MOST_PROBLEMS) {
      warnings++;
      problems.add(Problem.warning(script.place(at, word), message));
    }
  }
}
