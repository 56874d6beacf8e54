package org.beamstep.ide;

import org.beamstep.ide.examples.TrialWorkspace;
import org.eclipse.ui.IStartup;

/** Runs when the workbench is up. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    TrialWorkspace.prepareIfNew();
  }
}
