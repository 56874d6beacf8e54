package org.beamstep.io.ui;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Fills a path field from one of the system's dialogs. */
@FunctionalInterface
public interface Browse {
  void open(Text field);

  /**
   * @param style {@link SWT#OPEN} or {@link SWT#SAVE}
   * @param patterns separated by semicolons
   */
  static Browse file(int style, String patterns) {
    return field -> {
      FileDialog dialog = dialog(field.getShell(), style, patterns);
      dialog.setFilterPath(folderOf(field));
      // The wizard itself says what would be replaced.
      dialog.setOverwrite(false);
      take(dialog.open(), field);
    };
  }

  /** A dialog that shows files of these patterns at first, and asks before a file is replaced. */
  static FileDialog dialog(Shell shell, int style, String patterns) {
    FileDialog dialog = new FileDialog(shell, style | SWT.SHEET);
    dialog.setText(style == SWT.SAVE ? "Save As" : "Choose a File");
    dialog.setFilterExtensions(Stream.of(patterns, "*").distinct().toArray(String[]::new));
    dialog.setOverwrite(true);
    return dialog;
  }

  static Browse folder() {
    return field -> {
      DirectoryDialog dialog = new DirectoryDialog(field.getShell(), SWT.SHEET);
      dialog.setText("Choose a Folder");
      dialog.setFilterPath(folderOf(field));
      take(dialog.open(), field);
    };
  }

  private static String folderOf(Text field) {
    try {
      return String.valueOf(WorkspacePaths.resolve(field.getText()).getParent());
    } catch (InputException e) {
      return WorkspacePaths.root().getLocation().toOSString();
    }
  }

  private static void take(@Nullable String chosen, Text field) {
    if (chosen != null) {
      field.setText(WorkspacePaths.show(Path.of(chosen)));
    }
  }
}
