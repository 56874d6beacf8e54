package org.beamstep.views.time;

import org.beamstep.views.Pane;
import org.beamstep.views.SessionView;
import org.beamstep.views.Subject;
import org.eclipse.swt.widgets.Composite;

/** Shows waveforms around the present clock. */
public final class SignalsView extends SessionView {
  public SignalsView() {
    super("Shows the waveforms of chosen signals around the present clock.");
  }

  @Override
  protected Pane createPane(Composite parent, Subject subject) {
    return new SignalsPane(parent, subject);
  }
}
