package org.beamstep.io.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.io.transfer.ImportPlan;
import org.beamstep.model.resource.DisplayFiles;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;

/** Starts a configuration from a timing, a palette and a memory image, or adds them to one. */
final class ImportPage extends PreviewPage<ImportPlan> {
  private final @Nullable IResource selected;
  private @Nullable ImportFields fields;

  ImportPage(@Nullable IResource selected) {
    super(
        "Import into a Display Configuration",
        "Take a video mode, a palette or a memory image from another tool.");
    this.selected = selected;
  }

  @Override
  protected void createFields(Form form) {
    ImportFields created = new ImportFields(form);
    fields = created;
    IResource resource = selected;
    if (resource != null) {
      created.proposeNew(
          freeName(resource instanceof IContainer folder ? folder : resource.getParent()));
    } else {
      Stream.of(WorkspacePaths.root().getProjects())
          .filter(IProject::isOpen)
          .findFirst()
          .ifPresent(project -> created.proposeNew(freeName(project)));
    }
    if (resource instanceof IFile file
        && DisplayFiles.EXTENSION.equalsIgnoreCase(file.getFileExtension())) {
      created.offerUpdate(WorkspacePaths.show(file));
    }
  }

  @Override
  protected Path configuration() throws InputException {
    return Objects.requireNonNull(fields).target();
  }

  @Override
  protected Planner<ImportPlan> planner() throws InputException {
    return Objects.requireNonNull(fields).planner();
  }

  @Override
  protected void show(ImportPlan plan, Preview preview) {
    preview.show(plan.summary(), plan.result().color().entries());
  }

  private static String freeName(IContainer folder) {
    String name = "imported.display";
    for (int number = 2; folder.findMember(name) != null; number++) {
      name = "imported-" + number + ".display";
    }
    return WorkspacePaths.show(folder) + "/" + name;
  }
}
