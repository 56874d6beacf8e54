package org.beamstep.io.ui;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;

/** The command line's {@code export}, in the IDE. */
public final class ExportWizard extends Wizard implements IExportWizard {
  private ExportPage page = new ExportPage(null);

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Export");
    setNeedsProgressMonitor(true);
    page = new ExportPage(WorkspacePaths.selected(workbench, selection));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return page.finish(Export::write);
  }
}
