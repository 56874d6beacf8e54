package org.beamstep.views.history;

import org.beamstep.views.Menus;
import org.beamstep.views.Pane;
import org.beamstep.views.SessionView;
import org.beamstep.views.Subject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Lists every write aimed at a location, and follows a screen dot out to the pins. */
public final class HistoryView extends SessionView {
  private static final String ID = "org.beamstep.views.pixelHistory";

  public HistoryView() {
    super("Lists every write aimed at a location or a screen dot, refused ones too.");
  }

  /** Brings the view to the front with a target. The focus stays where it is. */
  public static void open(IWorkbenchPage page, Target target) {
    try {
      page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
      follow(page, target);
    } catch (PartInitException e) {
      Menus.report(e);
    }
  }

  /** Gives the view a target, if it is open. */
  public static void follow(IWorkbenchPage page, Target target) {
    IViewReference reference = page.findViewReference(ID);
    if (reference != null
        && reference.getView(false) instanceof HistoryView view
        && view.refreshed() instanceof HistoryPane pane) {
      pane.setTarget(target);
      view.refreshed();
    }
  }

  /** Hears the gestures that ask for a history: a double click and the Enter key. */
  public static void onRequest(Control control, Runnable listener) {
    control.addListener(SWT.MouseDoubleClick, event -> listener.run());
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            listener.run();
          }
        });
  }

  @Override
  protected Pane createPane(Composite parent, Subject subject) {
    return new HistoryPane(parent, subject, this::refreshed);
  }
}
