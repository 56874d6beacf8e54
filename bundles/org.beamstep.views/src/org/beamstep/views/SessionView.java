package org.beamstep.views;

import org.beamstep.debug.session.Session;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** A view of the active session. While it is hidden it does no work and catches up later. */
public abstract class SessionView extends ViewPart {
  private static final String HOW_TO_START =
      "To start, select a .display or .scan file and choose Run > Debug As > Beamstep.";

  private final String purpose;
  private @Nullable Host host;

  /** {@code purpose} is a sentence that the view shows while there is no session. */
  protected SessionView(String purpose) {
    this.purpose = purpose;
  }

  /** Makes the content for a session. {@link Pane#show} follows at once. */
  protected abstract Pane createPane(Composite parent, Subject subject);

  @Override
  public void createPartControl(Composite parent) {
    host = new Host(parent);
  }

  @Override
  public void setFocus() {
    Host shown = host;
    if (shown != null) {
      shown.pane.setFocus();
    }
  }

  /** The control that holds the content; null until the view has been shown. */
  public @Nullable Control control() {
    Host shown = host;
    return shown == null ? null : shown.parent;
  }

  /** Brings the content up to date at once, and returns it. */
  protected @Nullable Pane refreshed() {
    Host shown = host;
    if (shown == null) {
      return null;
    }
    shown.refresh();
    return shown.pane;
  }

  private final class Host implements IPartListener2 {
    private final Composite parent;
    private final SessionTracker tracker;
    private Pane pane;
    private @Nullable Session session;

    Host(Composite parent) {
      this.parent = parent;
      parent.setLayout(new FillLayout());
      pane = idle();
      IWorkbenchPage page = getSite().getPage();
      Runnable follower = this::refresh;
      tracker = SessionTracker.join(page.getWorkbenchWindow(), follower);
      page.addPartListener(this);
      parent.addListener(
          SWT.Dispose,
          event -> {
            page.removePartListener(this);
            tracker.leave(follower);
          });
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
      if (part.getPart(false) == SessionView.this) {
        refresh();
      }
    }

    void refresh() {
      if (parent.isDisposed()) {
        return;
      }
      Subject subject = tracker.subject(getSite().getPage().isPartVisible(SessionView.this));
      Session wanted = subject == null ? null : subject.session();
      if (wanted != session) {
        session = wanted;
        replacePane(subject);
      }
      if (subject != null) {
        pane.show(subject);
      }
    }

    private void replacePane(@Nullable Subject subject) {
      pane.dispose();
      pane = subject == null ? idle() : createPane(parent, subject);
      parent.layout(true, true);
      IActionBars bars = getViewSite().getActionBars();
      bars.getToolBarManager().removeAll();
      pane.actions().forEach(bars.getToolBarManager()::add);
      bars.updateActionBars();
      if (getSite().getPage().getActivePart() == SessionView.this
          && parent.getDisplay().getActiveShell() == parent.getShell()) {
        pane.setFocus();
      }
    }

    private Pane idle() {
      return new Notice(parent, purpose + "\n\n" + HOW_TO_START);
    }
  }
}
