package org.beamstep.views.palette;

import org.beamstep.views.Pane;
import org.beamstep.views.SessionView;
import org.beamstep.views.Subject;
import org.eclipse.swt.widgets.Composite;

/** Shows the palette, and in direct color how it completes each pixel. */
public final class PaletteView extends SessionView {
  public PaletteView() {
    super("Shows the palette with the windows' ranges, and the wiring of direct color.");
  }

  @Override
  protected Pane createPane(Composite parent, Subject subject) {
    return new PalettePane(parent, subject);
  }
}
