package org.beamstep.views;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A view's content for one session. It is disposed with that session, and all it holds with it. */
public abstract class Pane extends Composite {
  protected Pane(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
  }

  /** Shows another moment of the session. */
  public abstract void show(Subject subject);

  /** For the view's tool bar. */
  public List<IAction> actions() {
    return List.of();
  }

  /** Gives a control the room that the others leave. */
  protected static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(control);
    return control;
  }
}
