package org.beamstep.ide;

import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;

/** A wizard that makes files in the workspace and then opens one of them. */
public abstract class CreationWizard extends Wizard implements INewWizard, IExecutableExtension {
  private @Nullable IConfigurationElement declaration;

  protected CreationWizard(String title) {
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
  }

  @Override
  public final void setInitializationData(
      IConfigurationElement element, String property, @Nullable Object data) {
    declaration = element;
  }

  /**
   * Runs the creation off the UI thread. Returns false, with the wizard still open, if it fails.
   */
  protected final boolean createAndOpen(ICoreRunnable creation, IFile file) {
    try {
      getContainer()
          .run(
              true,
              true,
              new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                  creation.run(monitor);
                }
              });
    } catch (InvocationTargetException e) {
      MessageDialog.openError(
          getShell(), getWindowTitle(), String.valueOf(e.getTargetException().getMessage()));
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
    BasicNewProjectResourceWizard.updatePerspective(declaration);
    Editors.revealAndOpen(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), file);
    return true;
  }
}
