package org.beamstep.ide.script;

import java.nio.file.Path;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.io.load.Siblings;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.spec.AdapterSpec;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;

/** The way from an edited script to the files around it. */
public final class ScriptFiles {
  private ScriptFiles() {}

  public static Optional<IFile> workspaceFile(IDocument script) {
    return location(script).map(location -> FileBuffers.getWorkspaceFileAtLocation(location, true));
  }

  static Optional<Path> path(IDocument script) {
    return location(script)
        .map(location -> FileBuffers.getFileStoreAtLocation(location).toURI())
        .filter(uri -> "file".equals(uri.getScheme()))
        .map(Path::of);
  }

  /** The configuration beside the script, if it is there and valid. Reads the disk. */
  static Optional<AdapterSpec> adapter(IDocument script) {
    Optional<Path> display = path(script).flatMap(Siblings::displayOf);
    try {
      return display.isEmpty()
          ? Optional.empty()
          : Optional.of(Specs.of(DisplayFiles.load(display.get())));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static Optional<IPath> location(IDocument script) {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(script))
        .map(IFileBuffer::getLocation);
  }
}
