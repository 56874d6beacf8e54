package org.beamstep.model.resource;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.Nullable;

/** Where a resource lies on disk. */
final class Locations {
  private Locations() {}

  static Optional<Path> of(@Nullable URI uri) {
    if (uri != null && uri.isPlatformResource() && EMFPlugin.IS_RESOURCES_BUNDLE_AVAILABLE) {
      return WorkspaceFiles.location(uri);
    }
    return uri != null && uri.isFile()
        ? Optional.of(Path.of(uri.toFileString()))
        : Optional.empty();
  }
}
