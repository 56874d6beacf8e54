package org.beamstep.editor.forms;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for a file that a configuration is to name. */
final class FileChoice {
  private FileChoice() {}

  /** The path is relative, and has forward slashes, so that the project can move. */
  static Optional<String> ask(Shell shell, Path configuration) {
    Path folder = configuration.toAbsolutePath().getParent();
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Choose a File");
    dialog.setFilterPath(folder.toString());
    return Optional.ofNullable(dialog.open())
        .map(Path::of)
        .map(
            chosen ->
                chosen.getRoot().equals(folder.getRoot()) ? folder.relativize(chosen) : chosen)
        .map(path -> path.toString().replace(File.separatorChar, '/'));
  }
}
