package org.beamstep.sirius.session;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jface.viewers.IFilter;

/**
 * Tells menus and the Properties view whether a selected thing stands for part of a configuration.
 */
public final class SelectionTester extends PropertyTester implements IFilter {
  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return select(receiver);
  }

  @Override
  public boolean select(Object selected) {
    return Selections.target(selected).isPresent();
  }
}
