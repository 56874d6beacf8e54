package org.beamstep.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A few centered lines of text that stand in for content. */
public final class Notice extends Pane {
  /** {@code text} says why there is nothing to see, and what to do about it. */
  public Notice(Composite parent, String text) {
    super(parent);
    GridLayoutFactory.fillDefaults().margins(16, 4).applyTo(this);
    Label label = new Label(this, SWT.WRAP | SWT.CENTER);
    label.setText(text.replace("&", "&&"));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(label);
  }

  @Override
  public void show(Subject subject) {
    // The text holds for the whole session.
  }
}
