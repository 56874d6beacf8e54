package org.beamstep.views;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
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

  /** What takes the focus when the view is activated; null for the first control that can. */
  protected @Nullable Control mainControl() {
    return null;
  }

  @Override
  public boolean setFocus() {
    // SWT looks for a new focus while it disposes the children, one by one.
    Control main = mainControl();
    return main == null || main.isDisposed() ? super.setFocus() : main.setFocus();
  }

  /** Gives a control the room that the others leave. */
  protected static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(control);
    return control;
  }
}
