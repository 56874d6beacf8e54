package org.beamstep.ide;

import org.beamstep.ide.check.WorkspaceChecker;
import org.beamstep.ide.examples.TrialWorkspace;
import org.beamstep.ide.script.ScriptKeys;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Runs when the workbench is up. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    WorkspaceChecker.start();
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.asyncExec(
        () -> {
          display.disposeExec(WorkspaceChecker::stop);
          ScriptKeys.enable();
        });
    TrialWorkspace.prepareIfNew();
  }
}
