package org.beamstep.io.ui;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.base.Suggestions;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;

/** A path as the wizards show it: from its project's name if it has one, and else absolute. */
public final class WorkspacePaths {
  private WorkspacePaths() {}

  public static Path resolve(String text) throws InputException {
    String plain = text.strip().replaceAll("^[\"\u201C](.*)[\"\u201D]$", "$1");
    IPath typed = IPath.fromOSString(plain);
    IResource project = typed.segmentCount() == 0 ? null : root().findMember(typed.segment(0));
    IPath location = project == null ? null : project.getLocation();
    try {
      Path asTyped = Path.of(plain);
      // A project may be named like a top folder of the file system.
      if (location != null
          && !(asTyped.isAbsolute() && Files.exists(typed.uptoSegment(1).toPath()))) {
        return location.append(typed.removeFirstSegments(1)).toPath();
      }
      if (asTyped.isAbsolute()) {
        return asTyped;
      }
    } catch (InvalidPathException e) {
      throw new InputException(
          PreviewPage.FIELD, Suggestions.quote(plain) + " is not a usable path: " + e.getReason());
    }
    throw new InputException(
        PreviewPage.FIELD,
        Suggestions.quote(plain)
            + " is in no project; start it with a project's name, or give an absolute path");
  }

  public static String show(Path path) {
    return file(path).map(WorkspacePaths::show).orElse(path.toString());
  }

  public static String show(IResource resource) {
    return resource.getFullPath().makeRelative().toString();
  }

  public static Optional<IFile> file(Path path) {
    return Stream.of(root().findFilesForLocationURI(path.toAbsolutePath().toUri()))
        .filter(file -> file.getProject().isOpen())
        .findFirst();
  }

  /** The selected resource, or else the file of the active editor. */
  public static @Nullable IResource selected(IWorkbench workbench, IStructuredSelection selection) {
    IResource resource = Adapters.adapt(selection.getFirstElement(), IResource.class);
    IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
    IWorkbenchPage page = window == null ? null : window.getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    return resource != null || editor == null
        ? resource
        : ResourceUtil.getResource(editor.getEditorInput());
  }

  /** Offers to save what is unsaved in a file's project; false if the user cancels. */
  public static boolean saveEditors(Path path) {
    return file(path)
        .map(file -> IDE.saveAllEditors(new IResource[] {file.getProject()}, true))
        .orElse(true);
  }

  /** Shows the workspace a file or folder that was written behind its back. */
  public static void refresh(Path path) throws CoreException {
    Optional<IFile> file = file(path);
    IContainer[] folders = root().findContainersForLocationURI(path.toAbsolutePath().toUri());
    if (Files.isDirectory(path) && folders.length > 0) {
      folders[0].refreshLocal(IResource.DEPTH_ONE, null);
    } else if (file.isPresent()) {
      file.get().refreshLocal(IResource.DEPTH_ZERO, null);
    }
  }

  public static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
