package org.beamstep.debug.ui.launch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.beamstep.debug.launch.Configurations;
import org.beamstep.debug.launch.WorkspaceFiles;
import org.beamstep.debug.ui.Workbenches;
import org.beamstep.io.ui.WorkspacePaths;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut2;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;

/** Debug As and Run As, for a configuration or a script. */
public final class Shortcut implements ILaunchShortcut2 {
  static void launch(@Nullable IResource resource, String mode) {
    Workbenches.attempt(
        () -> {
          if (!(resource instanceof IFile file)) {
            throw new CoreException(
                Status.info("Only a file in a project can be launched. Import its folder first."));
          }
          configuration(file).ifPresent(chosen -> DebugUITools.launch(chosen, mode));
        });
  }

  /** Empty if the user cancels a question. */
  private static Optional<ILaunchConfiguration> configuration(IFile file) throws CoreException {
    List<ILaunchConfiguration> known = Configurations.using(file);
    if (!known.isEmpty()) {
      return oneOf(known, "Launch which configuration?", ILaunchConfiguration::getName);
    }
    if (!WorkspaceFiles.isScript(file)) {
      return Optional.of(Configurations.of(file, null));
    }
    List<IFile> displays = WorkspaceFiles.displayOf(file).stream().toList();
    displays =
        displays.isEmpty()
            ? WorkspaceFiles.in(file.getProject(), WorkspaceFiles::isDisplay)
            : displays;
    if (displays.isEmpty()) {
      throw new CoreException(
          Status.info(
              file.getName()
                  + " needs a display configuration to run on, and its project has none."
                  + " Create one with File > New."));
    }
    Optional<IFile> display =
        oneOf(displays, "Run " + file.getName() + " on which configuration?", WorkspacePaths::show);
    return display.isEmpty()
        ? Optional.empty()
        : Optional.of(Configurations.of(display.get(), file));
  }

  private static <T> Optional<T> oneOf(
      List<T> choices, String question, Function<T, String> label) {
    return choices.size() == 1
        ? choices.stream().findFirst()
        : Choice.among(Workbenches.window().getShell(), choices, question, label);
  }

  @Override
  public void launch(ISelection selection, String mode) {
    launch(getLaunchableResource(selection), mode);
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(getLaunchableResource(editor), mode);
  }

  @Override
  public @Nullable IResource getLaunchableResource(ISelection selection) {
    return selection instanceof IStructuredSelection elements
        ? Adapters.adapt(elements.getFirstElement(), IResource.class)
        : null;
  }

  @Override
  public @Nullable IResource getLaunchableResource(IEditorPart editor) {
    return ResourceUtil.getResource(editor.getEditorInput());
  }

  @Override
  public ILaunchConfiguration[] getLaunchConfigurations(ISelection selection) {
    return using(getLaunchableResource(selection));
  }

  @Override
  public ILaunchConfiguration[] getLaunchConfigurations(IEditorPart editor) {
    return using(getLaunchableResource(editor));
  }

  private static ILaunchConfiguration[] using(@Nullable IResource resource) {
    try {
      return resource instanceof IFile file
          ? Configurations.using(file).toArray(ILaunchConfiguration[]::new)
          : new ILaunchConfiguration[0];
    } catch (CoreException e) {
      // Launching meets the same failure, and shows it.
      return new ILaunchConfiguration[0];
    }
  }
}
