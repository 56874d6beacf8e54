package org.beamstep.ide.wizard;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beamstep.base.Problem;
import org.beamstep.io.load.Siblings;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.validation.DisplayValidator;
import org.beamstep.model.validation.Finding;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;

/** Asks where the configuration goes and what it starts as, and says what stands in the way. */
final class NewDisplayPage extends WizardPage {
  private final String initialFolder;
  private @Nullable NewDisplayFields fields;

  NewDisplayPage(String initialFolder) {
    super("display", "Display Configuration", null);
    setDescription("Creates a configuration, and a script that draws on it.");
    this.initialFolder = initialFolder;
  }

  @Override
  public void createControl(Composite parent) {
    NewDisplayFields created = new NewDisplayFields(parent, initialFolder, this::validate);
    fields = created;
    setControl(created.control());
    validate();
    // A wizard does not greet with an error.
    setErrorMessage(null);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      fields().focus();
    }
  }

  IFile display() {
    return file(DisplayFiles.EXTENSION);
  }

  IFile script() {
    return file(Siblings.SCRIPT_EXTENSION);
  }

  Starter starter() {
    return fields().starter();
  }

  private NewDisplayFields fields() {
    return Objects.requireNonNull(fields);
  }

  private IPath path(String extension) {
    return fields().folder().append(fields().name() + "." + extension);
  }

  private IFile file(String extension) {
    return ResourcesPlugin.getWorkspace().getRoot().getFile(path(extension));
  }

  private void validate() {
    Optional<String> obstacle = placeObstacle().or(this::modelObstacle);
    setErrorMessage(obstacle.isPresent() ? obstacle.get() : null);
    setPageComplete(obstacle.isEmpty());
  }

  private Optional<String> placeObstacle() {
    if (fields().folder().segmentCount() == 0) {
      return Optional.of("Enter a project or folder. One that does not exist is created.");
    }
    if (fields().name().isEmpty()) {
      return Optional.of("Enter a name.");
    }
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    for (IStatus status :
        List.of(
            workspace.validateName(fields().name(), IResource.FILE),
            workspace.validatePath(path(DisplayFiles.EXTENSION).toString(), IResource.FILE))) {
      if (!status.isOK()) {
        return Optional.of(status.getMessage());
      }
    }
    if (display().getProject().exists() && !display().getProject().isOpen()) {
      return Optional.of("The project " + display().getProject().getName() + " is closed.");
    }
    return List.of(display(), script()).stream()
        .filter(IFile::exists)
        .findFirst()
        .map(file -> file.getName() + " exists already.");
  }

  private Optional<String> modelObstacle() {
    return DisplayValidator.validate(starter().adapter()).stream()
        .map(Finding::problem)
        .filter(Problem::isError)
        .findFirst()
        .map(Problem::message);
  }
}
