package org.beamstep.views.panel;

import org.beamstep.views.Notice;
import org.beamstep.views.Pane;
import org.beamstep.views.SessionView;
import org.beamstep.views.Subject;
import org.eclipse.swt.widgets.Composite;

/** Shows how a partial-rewrite panel shares its line periods between refreshing and rewriting. */
public final class PanelView extends SessionView {
  public PanelView() {
    super("Shows which line a partial-rewrite panel was sent in each period, and why.");
  }

  @Override
  protected Pane createPane(Composite parent, Subject subject) {
    if (subject.spec().panel() == null) {
      return new Notice(
          parent,
          subject.session().display().getName()
              + " has no partial-rewrite panel: its lines are sent in order.\n\n"
              + "Add one on the editor's Panel page, or debug the example panel.display.");
    }
    return new PanelPane(parent, subject);
  }
}
