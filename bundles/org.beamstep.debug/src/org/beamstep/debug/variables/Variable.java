package org.beamstep.debug.variables;

import java.util.List;
import java.util.function.Function;
import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.beamstep.sim.Machine;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;

/** A row of the Variables view. It lasts for the session and always reads the latest suspension. */
public class Variable extends DebugElement implements IVariable {
  private final Variables owner;
  private final String name;
  private final String description;
  private final Function<Machine, String> reading;
  private final List<Variable> children;

  Variable(
      Variables owner,
      String name,
      String description,
      Function<Machine, String> reading,
      List<Variable> children) {
    super(owner.target());
    this.owner = owner;
    this.name = name;
    this.description = description;
    this.reading = reading;
    this.children = children;
  }

  final Variables owner() {
    return owner;
  }

  @Override
  public String getModelIdentifier() {
    return MarkerBreakpoint.MODEL;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getReferenceTypeName() {
    return "";
  }

  @Override
  public IValue getValue() {
    Machine machine = owner.machine();
    return new Value(
        getDebugTarget(), machine == null ? "" : reading.apply(machine), description, children);
  }

  @Override
  public boolean hasValueChanged() {
    return owner.changed(reading);
  }

  @Override
  public boolean supportsValueModification() {
    return false;
  }

  /** Accepts any text, since only {@link #setValue(String)} can say what is wrong with one. */
  @Override
  public boolean verifyValue(String text) {
    return supportsValueModification();
  }

  @Override
  public boolean verifyValue(IValue value) {
    return supportsValueModification();
  }

  @Override
  public void setValue(String text) throws DebugException {
    throw new DebugException(Status.error(name + " is not a register that can be changed"));
  }

  @Override
  public void setValue(IValue value) throws DebugException {
    setValue(value.getValueString());
  }
}
