package org.beamstep.sirius.session;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.beamstep.base.AtomicFile;
import org.beamstep.base.InputException;
import org.beamstep.sirius.bridge.Sirius;
import org.beamstep.sirius.services.ShapeImage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Sirius reads images from files only: this writes a {@link ShapeImage} when it is asked for. */
final class ShapeFiles {
  private ShapeFiles() {}

  static void register() {
    Object getter =
        Sirius.implement(
            "IFileGetter",
            Map.of(
                "getFile", path -> svg(path[0]).map(ShapeFiles::write).orElse(null),
                "exists", path -> svg(path[0]).map(text -> true)));
    Sirius.run(
        Sirius.make("FileProvider.getDefault()"),
        "FileProvider.registerFileGetter(IFileGetter)",
        getter);
  }

  /** Validate Diagram looks for images through a session's resource set. */
  static void announceIn(ResourceSet resources) {
    resources.getURIConverter().getURIHandlers().add(0, new Finder());
  }

  @NonNullByDefault({})
  private static final class Finder extends URIHandlerImpl {
    @Override
    public boolean canHandle(URI uri) {
      return uri.isPlatformPlugin() && ShapeImage.svg(uri.toPlatformString(true)).isPresent();
    }

    @Override
    public boolean exists(URI uri, Map<?, ?> options) {
      return true;
    }
  }

  private static Optional<String> svg(Object path) {
    return ShapeImage.svg(((IPath) path).toPortableString());
  }

  private static @Nullable File write(String svg) {
    String name = UUID.nameUUIDFromBytes(svg.getBytes(StandardCharsets.UTF_8)) + ".svg";
    File file =
        Platform.getStateLocation(FrameworkUtil.getBundle(ShapeFiles.class)).append(name).toFile();
    if (!file.exists()) {
      try {
        AtomicFile.write(file.toPath(), svg);
        file.deleteOnExit();
      } catch (InputException e) {
        Platform.getLog(ShapeFiles.class).error(e.getMessage());
        return null;
      }
    }
    return file;
  }
}
