package org.beamstep.ide.examples;

import org.beamstep.ide.CreationWizard;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Copies the examples into a new project. */
public final class ExamplesWizard extends CreationWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  public ExamplesWizard() {
    super("Beamstep Examples");
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    page.setTitle(getWindowTitle());
    page.setDescription(
        "Creates a project with an example for each stage of the adapter, and the tutorial's.");
    page.setInitialProjectName(freeName());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    ExampleProject examples =
        new ExampleProject(
            page.getProjectHandle(), page.useDefaults() ? null : page.getLocationURI());
    return createAndOpen(examples::create, examples.showcase());
  }

  private static String freeName() {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    String name = ExampleProject.DEFAULT_NAME;
    for (int number = 2; root.getProject(name).exists(); number++) {
      name = ExampleProject.DEFAULT_NAME + "-" + number;
    }
    return name;
  }
}
