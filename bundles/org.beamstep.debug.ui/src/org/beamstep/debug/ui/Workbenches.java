package org.beamstep.debug.ui;

import java.util.List;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.Sessions;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** Where the user is. For the UI thread only, except {@link #later}. */
public final class Workbenches {
  /** Something that the workspace or the workbench may refuse. */
  @FunctionalInterface
  public interface Task {
    void run() throws CoreException;
  }

  private Workbenches() {}

  /** The active window, or the first while a dialog or another program has the focus. */
  public static IWorkbenchWindow window() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return active == null ? workbench.getWorkbenchWindows()[0] : active;
  }

  public static IWorkbenchPage page() {
    return window().getActivePage();
  }

  /** The session that is selected in the Debug view, or else the newest. */
  public static @Nullable Session session() {
    Object context =
        DebugUITools.getDebugContextManager().getContextService(window()).getActiveContext();
    Session selected =
        context instanceof IStructuredSelection selection
            ? Sessions.of(selection.getFirstElement())
            : null;
    List<Session> live = Sessions.all();
    if (selected != null && live.contains(selected)) {
      return selected;
    }
    return live.isEmpty() ? null : live.get(live.size() - 1);
  }

  /** Shows a refusal in a dialog. */
  public static void attempt(Task task) {
    try {
      task.run();
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  /** Attempts a task on the UI thread, unless the workbench closes first. */
  public static void later(Task task) {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0) {
                  attempt(task);
                }
              });
    }
  }
}
