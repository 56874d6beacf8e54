package org.beamstep.debug.launch;

import java.util.Optional;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.debug.model.AdapterTarget;
import org.beamstep.debug.session.Session;
import org.beamstep.io.load.Programs;
import org.beamstep.sim.Program;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Checks the files of a launch configuration, and starts a session or a plain run. */
public final class LaunchDelegate extends LaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    LaunchSettings settings = LaunchSettings.of(configuration);
    Optional<String> objection = settings.objection();
    if (objection.isPresent()) {
      throw new CoreException(Status.error(objection.get()));
    }
    IFile display = settings.displayFile().orElseThrow();
    Optional<IFile> named = settings.scriptFile();
    IFile script = named.isPresent() ? named.get() : null;
    Program program;
    try {
      program =
          Programs.load(
              WorkspaceFiles.location(display),
              script == null ? null : WorkspaceFiles.location(script));
    } catch (InputException e) {
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
      if (new Notice.Refused(configuration.getName(), e.problems()).post()) {
        return;
      }
      throw new CoreException(Status.error(e.getMessage()));
    }
    if (monitor.isCanceled()) {
      return;
    }
    if (ILaunchManager.DEBUG_MODE.equals(mode)) {
      Session session =
          new Session(display, script, program, settings.length(), settings.historyBytes());
      new Notice.Debugging().post();
      AdapterTarget.attach(launch, session);
      session.start(settings.stopAtReset());
    } else {
      new RunProcess(launch, new PlainRun(settings, display, program)).start();
    }
  }

  /** The projects whose unsaved editors Eclipse offers to save. */
  @Override
  protected IProject[] getBuildOrder(ILaunchConfiguration configuration, String mode)
      throws CoreException {
    LaunchSettings settings = LaunchSettings.of(configuration);
    return Stream.concat(settings.displayFile().stream(), settings.scriptFile().stream())
        .map(IFile::getProject)
        .distinct()
        .toArray(IProject[]::new);
  }

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }
}
