package org.beamstep.views.datapath;

import org.beamstep.views.Pane;
import org.beamstep.views.SessionView;
import org.beamstep.views.Subject;
import org.eclipse.swt.widgets.Composite;

/** Shows the write path and the scan path as a block diagram with this clock's values. */
public final class DataPathView extends SessionView {
  public DataPathView() {
    super("Shows the block diagram with the values of the present clock.");
  }

  @Override
  protected Pane createPane(Composite parent, Subject subject) {
    return new DataPathPane(parent, subject);
  }
}
