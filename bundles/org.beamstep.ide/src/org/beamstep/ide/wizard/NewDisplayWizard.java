package org.beamstep.ide.wizard;

import java.nio.charset.StandardCharsets;
import org.beamstep.ide.CreationWizard;
import org.beamstep.model.resource.DisplayFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.ContainerGenerator;

/** Creates a configuration and its script, and their project too if there is none yet. */
public final class NewDisplayWizard extends CreationWizard {
  private static final String DEFAULT_PROJECT = "displays";

  public NewDisplayWizard() {
    super("New Display Configuration");
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    IResource folder = selected instanceof IFile file ? file.getParent() : selected;
    addPage(
        new NewDisplayPage(
            folder == null ? DEFAULT_PROJECT : folder.getFullPath().makeRelative().toString()));
  }

  @Override
  public boolean performFinish() {
    NewDisplayPage page = (NewDisplayPage) getStartingPage();
    Starter starter = page.starter();
    IFile display = page.display();
    IFile script = page.script();
    return createAndOpen(
        monitor -> {
          new ContainerGenerator(display.getParent().getFullPath()).generateContainer(monitor);
          display.create(DisplayFiles.toBytes(starter.adapter()), IResource.NONE, null);
          script.create(starter.script().getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        },
        display);
  }
}
