package org.beamstep.debug.ui.launch;

import java.util.HashMap;
import java.util.Map;
import org.beamstep.debug.launch.Configurations;
import org.beamstep.debug.launch.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;

/** Lets launch configurations follow their files when those, or folders above them, are moved. */
public final class MovedFiles implements IStartup {
  @Override
  public void earlyStartup() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(MovedFiles::changed, IResourceChangeEvent.POST_CHANGE);
  }

  private static void changed(IResourceChangeEvent event) {
    Map<IPath, IPath> moves = new HashMap<>();
    try {
      event
          .getDelta()
          .accept(
              delta -> {
                if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0
                    && delta.getResource() instanceof IFile file
                    && (WorkspaceFiles.isDisplay(file) || WorkspaceFiles.isScript(file))) {
                  moves.put(delta.getMovedFromPath(), file.getFullPath());
                }
                return true;
              });
    } catch (CoreException e) {
      ILog.of(MovedFiles.class).log(e.getStatus());
    }
    if (!moves.isEmpty()) {
      // A shared launch configuration is a file, and the workspace is locked while it notifies.
      Job job =
          Job.createSystem(
              "Updating launch configurations",
              (ICoreRunnable) monitor -> Configurations.follow(moves));
      job.setRule(ResourcesPlugin.getWorkspace().getRoot());
      job.schedule();
    }
  }
}
