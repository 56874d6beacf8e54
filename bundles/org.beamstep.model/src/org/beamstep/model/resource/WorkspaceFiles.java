package org.beamstep.model.resource;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;

/** The only class that needs the workspace, which the command line lacks. */
final class WorkspaceFiles {
  private WorkspaceFiles() {}

  static Optional<Path> location(URI uri) {
    IPath location = file(uri).getLocation();
    return location == null ? Optional.empty() : Optional.of(location.toPath());
  }

  static void refresh(URI uri) throws IOException {
    try {
      file(uri).refreshLocal(IResource.DEPTH_ZERO, null);
    } catch (CoreException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static IFile file(URI uri) {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getFile(IPath.fromOSString(uri.toPlatformString(true)));
  }
}
