package org.beamstep.io.ui;

import org.beamstep.base.InputException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** The command line's {@code import}, in the IDE. It opens the result. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private ImportPage page = new ImportPage(null);

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Import");
    setNeedsProgressMonitor(true);
    page = new ImportPage(WorkspacePaths.selected(workbench, selection));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    if (!page.finish((plan, progress) -> plan.write())) {
      return false;
    }
    try {
      IDE.openEditorOnFileStore(
          PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
          EFS.getLocalFileSystem().getStore(page.configuration().toUri()));
    } catch (PartInitException | InputException e) {
      ILog.of(ImportWizard.class).error("The imported configuration does not open", e);
    }
    return true;
  }
}
