package org.beamstep.debug.variables;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.beamstep.base.InputException;
import org.beamstep.model.display.ColorMode;
import org.beamstep.sim.Machine;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.signal.Expression;
import org.beamstep.sim.signal.Signal;
import org.beamstep.sim.write.AluOp;
import org.beamstep.sim.write.Lane;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;

/** A signal. Where a register or a location drives it, it can be changed. */
final class SignalVariable extends Variable {
  private static final Set<Signal> EDITABLE =
      EnumSet.of(
          Signal.MIN,
          Signal.MAX,
          Signal.BYPASS,
          Signal.ALU,
          Signal.OLD,
          Signal.MODE,
          Signal.SCROLL_X,
          Signal.SCROLL_Y,
          Signal.TEMPERATURE);

  private final Signal signal;

  SignalVariable(Variables owner, Signal signal) {
    super(
        owner,
        signal.label(),
        signal.description() + (EDITABLE.contains(signal) ? " (can be changed)" : ""),
        machine -> Readings.of(signal, machine),
        List.of());
    this.signal = signal;
  }

  @Override
  public boolean supportsValueModification() {
    return EDITABLE.contains(signal) && owner().session().looksSuspended();
  }

  @Override
  public void setValue(String text) throws DebugException {
    Machine machine = owner().machine();
    if (machine == null || !supportsValueModification()) {
      super.setValue(text);
      return;
    }
    try {
      owner().session().edit(setting(text.strip(), machine));
    } catch (InputException e) {
      throw new DebugException(Status.error(e.problems().get(0).message()));
    } catch (IllegalArgumentException e) {
      throw new DebugException(Status.error(e.getMessage()));
    }
  }

  private Setting setting(String text, Machine machine) throws InputException {
    if (signal == Signal.ALU) {
      return new Setting.Alu(choice(text, AluOp.values(), AluOp::label));
    }
    if (signal == Signal.MODE) {
      return new Setting.Mode(choice(text, ColorMode.values(), ColorMode::getLiteral));
    }
    int value = number(text, machine);
    Function<Signal, Integer> kept = other -> other == signal ? value : (int) other.read(machine);
    return switch (signal) {
      case MIN, MAX -> new Setting.Range(kept.apply(Signal.MIN), kept.apply(Signal.MAX));
      case SCROLL_X, SCROLL_Y ->
          new Setting.Scroll(kept.apply(Signal.SCROLL_X), kept.apply(Signal.SCROLL_Y), false);
      case BYPASS -> new Setting.Bypass(value != 0);
      case TEMPERATURE -> new Setting.Temperature(value);
      default -> location(value, machine);
    };
  }

  private static Setting location(int value, Machine machine) {
    Lane lane = machine.lane(0);
    if (lane == null) {
      throw new IllegalArgumentException(
          "this clock writes no location; change one in the Display Buffer view");
    }
    return new Setting.Location(lane.x(), lane.y(), value);
  }

  private static int number(String text, Machine machine) throws InputException {
    long value =
        switch (text.toLowerCase(Locale.ROOT)) {
          case "on", "true" -> 1;
          case "off", "false" -> 0;
          default -> Expression.parse(text).value(machine, 0);
        };
    if (value != (int) value) {
      throw new IllegalArgumentException(value + " is too large for a register");
    }
    return (int) value;
  }

  private static <T> T choice(String text, T[] choices, Function<T, String> label) {
    return Arrays.stream(choices)
        .filter(each -> label.apply(each).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "use one of " + String.join(", ", Arrays.stream(choices).map(label).toList())));
  }
}
