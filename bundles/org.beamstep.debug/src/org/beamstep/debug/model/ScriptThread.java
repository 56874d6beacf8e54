package org.beamstep.debug.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.beamstep.debug.variables.Variables;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.Sequencer;
import org.beamstep.sim.Verdict;
import org.beamstep.sim.timeline.Stop;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.jdt.annotation.Nullable;

/** The script's one thread of control. */
public final class ScriptThread extends SessionElement implements IThread {
  private final ArmedBreakpoints breakpoints;
  private final Variables variables;

  /** By depth. They outlive a step, so that the views keep their selection and expansion. */
  private final List<ScriptFrame> frames = new ArrayList<>();

  ScriptThread(AdapterTarget target, ArmedBreakpoints breakpoints) {
    super(target, target.session());
    this.breakpoints = breakpoints;
    variables = new Variables(target, target.session());
  }

  /** Whether it rests on an {@code expect} that does not hold. */
  public boolean atFailedExpect() {
    return failure() != null;
  }

  /** Its state and the reason for it. */
  @Override
  public String getName() {
    Machine machine = variables.machine();
    if (machine == null || !isSuspended()) {
      return isTerminated() ? "Terminated" : "Running";
    }
    Verdict failure = failure();
    if (failure != null) {
      return "Failed: " + failure.message();
    }
    List<MarkerBreakpoint> hit = breakpoints.hit();
    if (!hit.isEmpty()) {
      return "Breakpoint: "
          + hit.stream().map(MarkerBreakpoint::label).collect(Collectors.joining("; "));
    }
    if (session().stop().reason() == Stop.Reason.END_OF_RUN) {
      return "Suspended at the run's end";
    }
    return machine.moment().equals(Moment.RESET) ? "Suspended at reset" : "Suspended";
  }

  @Override
  public synchronized IStackFrame[] getStackFrames() {
    Machine machine = variables.machine();
    if (machine == null || !isSuspended()) {
      return new IStackFrame[0];
    }
    Sequencer.Loop loop = machine.sequencer().loop();
    IStackFrame[] stack = new IStackFrame[loop == null ? 1 : loop.depth() + 1];
    for (int depth = 0; depth < stack.length; depth++) {
      if (depth == frames.size()) {
        frames.add(new ScriptFrame(this, variables, depth));
      }
      stack[stack.length - 1 - depth] = frames.get(depth);
    }
    return stack;
  }

  @Override
  public boolean hasStackFrames() {
    return getStackFrames().length > 0;
  }

  @Override
  public @Nullable IStackFrame getTopStackFrame() {
    IStackFrame[] stack = getStackFrames();
    return stack.length == 0 ? null : stack[0];
  }

  @Override
  public int getPriority() {
    return 0;
  }

  @Override
  public IBreakpoint[] getBreakpoints() {
    return isSuspended() ? breakpoints.hit().toArray(IBreakpoint[]::new) : new IBreakpoint[0];
  }

  /** The script line at the last suspension. */
  int line() {
    Machine machine = variables.machine();
    return machine == null ? 0 : machine.sequencer().line();
  }

  /** A terminated launch stays in the Debug view, and need not hold on to its variables. */
  void forget() {
    variables.forget();
  }

  private @Nullable Verdict failure() {
    Machine machine = variables.machine();
    Verdict verdict = machine == null || !isSuspended() ? null : Verdict.of(machine);
    return verdict == null || verdict.holds() ? null : verdict;
  }
}
