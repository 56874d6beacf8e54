package org.beamstep.debug.variables;

import java.util.List;
import org.beamstep.base.Numbers;
import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;

/** What a variable or an expression read at one moment. */
public final class Value extends DebugElement implements IValue {
  private final String text;
  private final String description;
  private final List<Variable> children;

  Value(IDebugTarget target, String text, String description, List<Variable> children) {
    super(target);
    this.text = text;
    this.description = description;
    this.children = children;
  }

  /** The value, also in hexadecimal, and what it means. */
  public String detail() {
    long number = Numbers.parse(text).orElse(0);
    return (number > 9 ? "%d = 0x%X".formatted(number, number) : text)
        + (description.isEmpty() ? "" : "\n" + description);
  }

  @Override
  public String getModelIdentifier() {
    return MarkerBreakpoint.MODEL;
  }

  @Override
  public String getReferenceTypeName() {
    return "";
  }

  @Override
  public String getValueString() {
    return text;
  }

  @Override
  public boolean isAllocated() {
    return true;
  }

  @Override
  public IVariable[] getVariables() {
    return children.toArray(IVariable[]::new);
  }

  @Override
  public boolean hasVariables() {
    return !children.isEmpty();
  }
}
