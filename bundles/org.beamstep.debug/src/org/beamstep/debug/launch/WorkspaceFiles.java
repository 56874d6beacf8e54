package org.beamstep.debug.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.beamstep.io.load.Siblings;
import org.beamstep.model.resource.DisplayFiles;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/** Finds configurations and scripts among the workspace's resources. */
public final class WorkspaceFiles {
  private WorkspaceFiles() {}

  /** The file with a workspace path, if it is there and local. */
  public static Optional<IFile> named(String path) {
    return ResourcesPlugin.getWorkspace().getRoot().findMember(path.strip()) instanceof IFile file
            && file.getLocation() != null
        ? Optional.of(file)
        : Optional.empty();
  }

  public static boolean isDisplay(IResource file) {
    return DisplayFiles.EXTENSION.equalsIgnoreCase(file.getFileExtension());
  }

  public static boolean isScript(IResource file) {
    return Siblings.SCRIPT_EXTENSION.equalsIgnoreCase(file.getFileExtension());
  }

  public static Optional<IFile> scriptOf(IFile display) {
    return Siblings.scriptOf(location(display)).map(path -> beside(display, path));
  }

  public static Optional<IFile> displayOf(IFile script) {
    return Siblings.displayOf(location(script)).map(path -> beside(script, path));
  }

  /** The files of a kind in and below a folder. */
  public static List<IFile> in(IContainer folder, Predicate<IResource> kind) throws CoreException {
    List<IFile> found = new ArrayList<>();
    folder.accept(
        proxy -> {
          if (proxy.getType() == IResource.FILE && kind.test(proxy.requestResource())) {
            found.add((IFile) proxy.requestResource());
          }
          return !proxy.isDerived();
        },
        IResource.NONE);
    return found;
  }

  static Path location(IFile file) {
    return file.getLocation().toPath();
  }

  private static IFile beside(IFile file, Path sibling) {
    return file.getParent().getFile(IPath.fromOSString(String.valueOf(sibling.getFileName())));
  }
}
