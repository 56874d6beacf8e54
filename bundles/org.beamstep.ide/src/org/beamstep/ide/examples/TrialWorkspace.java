package org.beamstep.ide.examples;

import org.beamstep.ide.Editors;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;

/** Fills the workspace of {@code ./beamstep ide} once; after that it is the user's. */
public final class TrialWorkspace {
  private static final String PREPARED = "trialWorkspacePrepared";

  private TrialWorkspace() {}

  public static void prepareIfNew() {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.beamstep.ide");
    if (!Boolean.getBoolean("beamstep.trial") || preferences.getBoolean(PREPARED, false)) {
      return;
    }
    ExampleProject examples =
        new ExampleProject(
            ResourcesPlugin.getWorkspace().getRoot().getProject(ExampleProject.DEFAULT_NAME), null);
    try {
      if (!examples.project().exists()) {
        examples.create(null);
      }
      preferences.putBoolean(PREPARED, true);
      preferences.flush();
    } catch (CoreException | BackingStoreException e) {
      ILog.get().error("Cannot put the examples into the workspace", e);
      return;
    }
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
                window.getShell().setMaximized(true);
                Editors.revealAndOpen(window, examples.showcase());
              }
            });
  }
}
