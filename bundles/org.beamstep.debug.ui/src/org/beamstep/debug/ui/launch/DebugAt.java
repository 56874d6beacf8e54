package org.beamstep.debug.ui.launch;

import org.beamstep.debug.launch.Configurations;
import org.beamstep.debug.model.AdapterTarget;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.Sessions;
import org.beamstep.debug.ui.Perspective;
import org.beamstep.debug.ui.Workbenches;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jdt.annotation.Nullable;

/** How other parts of the workbench start the debugger. For the UI thread. */
public final class DebugAt {
  private DebugAt() {}

  /** Does what Debug As does, for a configuration or a script. */
  public static void start(IFile file) {
    Shortcut.launch(file, ILaunchManager.DEBUG_MODE);
  }

  /**
   * Shows a configuration with its default script at a clock, in a session that is reused where it
   * would give the same as a new one.
   *
   * @param x with {@code y}, the screen dot whose history is shown; negative for none
   */
  public static void open(IFile display, long clock, int x, int y) {
    Job.create(
            "Debugging " + display.getName(),
            (IProgressMonitor monitor) -> {
              ILaunchConfiguration configuration = Configurations.of(display, null);
              Session known = unspoiled(configuration);
              Session session =
                  known != null
                      ? known
                      : Sessions.of(configuration.launch(ILaunchManager.DEBUG_MODE, monitor));
              if (session != null) {

                Workbenches.later(() -> show(session, clock, x, y));
              }
            })
        .schedule();
  }

  private static void show(Session session, long clock, int x, int y) throws CoreException {
    Notices.prepareToDebug();
    session.travelTo(clock);
    if (x >= 0) {
      session.explain(x, y);
      Workbenches.page().showView(Perspective.PIXEL_HISTORY);
    }
  }

  /** The configuration's newest session in which neither a register nor a file was edited. */
  private static @Nullable Session unspoiled(ILaunchConfiguration configuration) {
    Session found = null;
    for (ILaunch launch : DebugPlugin.getDefault().getLaunchManager().getLaunches()) {
      if (launch.getDebugTarget() instanceof AdapterTarget target && !target.isTerminated()) {
        var snapshot = target.session().snapshot();
        boolean same =
            configuration.equals(launch.getLaunchConfiguration())
                && !target.outOfDate()
                && snapshot != null
                && snapshot.edits().isEmpty();
        found = same ? target.session() : found;
      }
    }
    return found;
  }
}
