package org.beamstep.debug.model;

import org.beamstep.debug.variables.Variables;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Sequencer;
import org.beamstep.sim.script.Statement;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.annotation.Nullable;

/** The statement that is current within so many loops: the command itself, or a {@code repeat}. */
public final class ScriptFrame extends SessionElement implements IStackFrame {
  private final ScriptThread thread;
  private final Variables variables;
  private final int depth;

  ScriptFrame(ScriptThread thread, Variables variables, int depth) {
    super(thread.getDebugTarget(), thread.session());
    this.thread = thread;
    this.variables = variables;
    this.depth = depth;
  }

  @Override
  public String getName() {
    Machine machine = variables.machine();
    if (machine == null) {
      return "terminated";
    }
    Statement statement = statement(machine);
    if (statement == null) {
      return "after the script's end";
    }
    Sequencer.Loop loop = loop(machine);
    String text = machine.program().script().text(statement);
    return (session().script() == null ? "" : statement.line() + ": ")
        + (loop == null ? text : text + " (pass " + loop.pass() + ")");
  }

  @Override
  public int getLineNumber() {
    Machine machine = variables.machine();
    Statement statement = machine == null ? null : statement(machine);
    return statement == null || session().script() == null ? -1 : statement.line();
  }

  @Override
  public int getCharStart() {
    return -1;
  }

  @Override
  public int getCharEnd() {
    return -1;
  }

  @Override
  public IThread getThread() {
    return thread;
  }

  @Override
  public IVariable[] getVariables() {
    return variables.all();
  }

  @Override
  public boolean hasVariables() {
    return !isTerminated();
  }

  @Override
  public IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[0];
  }

  @Override
  public boolean hasRegisterGroups() {
    return false;
  }

  private @Nullable Statement statement(Machine machine) {
    Sequencer.Loop loop = loop(machine);
    return loop == null
        ? machine.sequencer().statement()
        : machine.program().script().statements().get(loop.index());
  }

  /** The loop whose {@code repeat} this is; null for the top frame. */
  private Sequencer.@Nullable Loop loop(Machine machine) {
    Sequencer.Loop loop = machine.sequencer().loop();
    while (loop != null && loop.depth() != depth + 1) {
      loop = loop.outer();
    }
    return loop;
  }
}
