package org.beamstep.debug.variables;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamstep.debug.session.Session;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Verdict;
import org.beamstep.sim.signal.Signal;
import org.beamstep.sim.signal.Stage;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.annotation.Nullable;

/** A session's variables, at its last suspension and the one before. */
public final class Variables {
  /** What nearly every question needs comes first, outside the groups. */
  private static final List<Signal> FOREMOST =
      List.of(
          Signal.CLOCK,
          Signal.LINE,
          Signal.DOT,
          Signal.WINDOW,
          Signal.MIN,
          Signal.MAX,
          Signal.OLD,
          Signal.GE_MIN,
          Signal.LE_MAX,
          Signal.BYPASS,
          Signal.ALU);

  private static final int SIGNALS_IN_SUMMARY = 3;

  private final IDebugTarget target;
  private final Session session;
  private final Variable expect;
  private final List<Variable> always = new CopyOnWriteArrayList<>();

  public Variables(IDebugTarget target, Session session) {
    this.target = target;
    this.session = session;
    expect =
        new Variable(
            this, "expect", "The current command's verdict", Variables::verdict, List.of());
    FOREMOST.forEach(signal -> always.add(new SignalVariable(this, signal)));
    AdapterSpec spec = session.program().spec();
    for (Stage stage : Stage.values()) {
      List<Signal> signals =
          Arrays.stream(Signal.values())
              .filter(signal -> signal.stage() == stage && signal.existsIn(spec))
              .toList();
      if (!FOREMOST.containsAll(signals)) {
        always.add(group(stage, signals));
      }
    }
  }

  /** The machine at the last suspension. */
  public @Nullable Machine machine() {
    Session.Rest rest = session.rest();
    return rest == null ? null : rest.machine();
  }

  public void forget() {
    always.clear();
  }

  public IVariable[] all() {
    Machine machine = machine();
    if (machine == null) {
      return new IVariable[0];
    }
    Verdict verdict = Verdict.of(machine);
    Stream<Variable> failure =
        verdict == null || verdict.holds() ? Stream.empty() : Stream.of(expect);
    return Stream.concat(failure, always.stream()).toArray(IVariable[]::new);
  }

  IDebugTarget target() {
    return target;
  }

  Session session() {
    return session;
  }

  boolean changed(Function<Machine, String> reading) {
    Session.Rest rest = session.rest();
    if (rest == null) {
      return false;
    }
    Machine before = rest.before();
    return before != null && !reading.apply(before).equals(reading.apply(rest.machine()));
  }

  private Variable group(Stage stage, List<Signal> signals) {
    List<Signal> telling =
        signals.stream()
            .filter(signal -> !FOREMOST.contains(signal))
            .limit(SIGNALS_IN_SUMMARY)
            .toList();
    return new Variable(
        this,
        stage.title(),
        "",
        machine ->
            telling.stream()
                .map(signal -> signal.label() + " " + Readings.of(signal, machine))
                .collect(Collectors.joining(", ")),
        signals.stream().<Variable>map(signal -> new SignalVariable(this, signal)).toList());
  }

  private static String verdict(Machine machine) {
    Verdict verdict = Verdict.of(machine);
    return verdict == null ? "" : verdict.message();
  }
}
