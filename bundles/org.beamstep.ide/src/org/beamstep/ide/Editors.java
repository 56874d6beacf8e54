package org.beamstep.ide;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Shows the user a file that was just made. */
public final class Editors {
  private Editors() {}

  public static void revealAndOpen(IWorkbenchWindow window, IFile file) {
    if (!file.exists()) {
      return;
    }
    BasicNewResourceWizard.selectAndReveal(file, window);
    try {
      IDE.openEditor(window.getActivePage(), file);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }
}
