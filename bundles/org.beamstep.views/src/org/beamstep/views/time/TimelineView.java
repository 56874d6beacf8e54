package org.beamstep.views.time;

import org.beamstep.views.Pane;
import org.beamstep.views.SessionView;
import org.beamstep.views.Subject;
import org.eclipse.swt.widgets.Composite;

/** Shows the whole run so far, and scrubs through it. */
public final class TimelineView extends SessionView {
  public TimelineView() {
    super("Scrubs to any clock of a run.");
  }

  @Override
  protected Pane createPane(Composite parent, Subject subject) {
    return new TimelinePane(parent, subject);
  }
}
