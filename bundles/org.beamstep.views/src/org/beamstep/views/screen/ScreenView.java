package org.beamstep.views.screen;

import org.beamstep.views.Pane;
import org.beamstep.views.SessionView;
import org.beamstep.views.Subject;
import org.eclipse.swt.widgets.Composite;

/** Shows what the monitor has received so far, and where the beam is. */
public final class ScreenView extends SessionView {
  public ScreenView() {
    super("Shows the picture so far, and the beam within the whole raster.");
  }

  @Override
  protected Pane createPane(Composite parent, Subject subject) {
    return new ScreenPane(parent, subject, getSite().getPage());
  }
}
