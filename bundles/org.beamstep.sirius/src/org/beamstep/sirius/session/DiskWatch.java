package org.beamstep.sirius.session;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beamstep.sirius.bridge.Sirius;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/**
 * Looks for changes on disk whenever the user comes back to Eclipse. Sirius hears only of those
 * that the workspace has noticed, and would save over the others.
 */
final class DiskWatch {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private DiskWatch() {}

  static void start() {
    if (STARTED.compareAndSet(false, true)) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      display.asyncExec(
          () ->
              display.addFilter(
                  SWT.Activate,
                  event -> {
                    if (event.widget instanceof Shell) {
                      look();
                    }
                  }));
    }
  }

  private static void look() {
    Collection<Object> sessions =
        Sirius.get(Sirius.constant("SessionManager.INSTANCE"), "SessionManager.getSessions()");
    List<IFile> files =
        sessions.stream()
            .flatMap(session -> new DiagramSession(session).configurations().stream())
            .toList();
    ICoreRunnable refresh =
        monitor -> {
          for (IFile file : files) {
            if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
              file.refreshLocal(IResource.DEPTH_ZERO, monitor);
            }
          }
        };
    Job.createSystem("Looking for changed configurations", refresh).schedule();
  }
}
