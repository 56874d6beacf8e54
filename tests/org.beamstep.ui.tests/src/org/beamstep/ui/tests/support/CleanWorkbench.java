package org.beamstep.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives each test a large window, leaves no launch, breakpoint, editor or project behind, and fails
 * the test if anything logged an error meanwhile.
 */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) {
    IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
    if (intro.getIntro() != null) {
      intro.closeIntro(intro.getIntro());
    }
    Shell shell = Workbench.shell();
    shell.setBounds(0, 0, 1560, 940);
    shell.forceActive();
    // The real pointer would replace or end the hovers of the simulated one.
    shell.getDisplay().setCursorLocation(1599, 999);
    Wait.drain();
    errors.clear();
    Platform.addLogListener(listener);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    try {
      endDebugging();
      Workbench.page().closeAllEditors(false);
      Wait.drain();
      for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
        project.delete(true, true, null);
      }
      Wait.drain();
    } finally {
      Platform.removeLogListener(listener);
    }
    if (!errors.isEmpty()) {
      fail("The error log is not empty: " + errors, errors.get(0).getException());
    }
  }

  private static void endDebugging() throws CoreException {
    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
    for (ILaunch launch : launches.getLaunches()) {
      if (launch.canTerminate()) {
        launch.terminate();
      }
    }
    Wait.until(
        "every launch to end",
        () -> Arrays.stream(launches.getLaunches()).noneMatch(ILaunch::canTerminate));
    launches.removeLaunches(launches.getLaunches());
    // The Debug view logs an error if it labels a launch whose configuration has gone.
    Wait.forJobs("Label Job");
    for (ILaunchConfiguration configuration : launches.getLaunchConfigurations()) {
      configuration.delete();
    }
    IBreakpointManager breakpoints = DebugPlugin.getDefault().getBreakpointManager();
    breakpoints.removeBreakpoints(breakpoints.getBreakpoints(), true);
  }
}
