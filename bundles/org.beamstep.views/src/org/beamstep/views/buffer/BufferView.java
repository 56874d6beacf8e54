package org.beamstep.views.buffer;

import org.beamstep.views.Pane;
import org.beamstep.views.SessionView;
import org.beamstep.views.Subject;
import org.eclipse.swt.widgets.Composite;

/** Shows the buffer's values, which of them are protected, and what the last command did. */
public final class BufferView extends SessionView {
  public BufferView() {
    super("Shows the stored values, and which of them the range comparator protects.");
  }

  @Override
  protected Pane createPane(Composite parent, Subject subject) {
    return new BufferPane(parent, subject, getSite().getPage());
  }
}
