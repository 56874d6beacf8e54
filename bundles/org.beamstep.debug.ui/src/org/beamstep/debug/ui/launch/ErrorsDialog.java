package org.beamstep.debug.ui.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamstep.base.Problem;
import org.beamstep.debug.launch.Notice;
import org.beamstep.debug.ui.Workbenches;
import org.beamstep.io.ui.WorkspacePaths;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ide.IDE;

/** Says why nothing was launched, and leads to each error's line. */
final class ErrorsDialog extends MessageDialog {
  private static final int MOST_SHOWN = 6;

  private final List<Problem> errors;
  private Problem chosen;

  private ErrorsDialog(Notice.Refused refused) {
    super(
        Workbenches.window().getShell(),
        "Cannot Launch",
        null,
        refused.name() + " was not launched, because its files have errors.",
        ERROR,
        0,
        "&Go to Error",
        IDialogConstants.CLOSE_LABEL);
    errors = refused.errors();
    chosen = errors.get(0);
  }

  static void show(Notice.Refused refused) throws CoreException {
    ErrorsDialog dialog = new ErrorsDialog(refused);
    if (dialog.open() == OK) {
      goTo(dialog.chosen);
    }
  }

  @Override
  protected Control createCustomArea(Composite parent) {
    Composite list = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(list);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(list);
    GridDataFactory wrapped =
        GridDataFactory.fillDefaults().hint(convertWidthInCharsToPixels(80), SWT.DEFAULT);
    for (Problem error : errors.subList(0, Math.min(errors.size(), MOST_SHOWN))) {
      Link place = new Link(list, SWT.NONE);
      String file = String.valueOf(Path.of(error.place().file()).getFileName());
      place.setText("<a>" + file.replace("&", "&&") + ", line " + error.place().line() + "</a>");
      place.addListener(
          SWT.Selection,
          event -> {
            chosen = error;
            okPressed();
          });
      Label cause = new Label(list, SWT.WRAP);
      cause.setText(error.message().replace("&", "&&"));
      wrapped.applyTo(cause);
    }
    if (errors.size() > MOST_SHOWN) {
      new Label(list, SWT.NONE).setText("and " + (errors.size() - MOST_SHOWN) + " more");
    }
    return list;
  }

  @Override
  protected boolean customShouldTakeFocus() {
    return false;
  }

  /** By a marker, which every kind of editor can go to. */
  private static void goTo(Problem error) throws CoreException {
    Optional<IFile> file = WorkspacePaths.file(Path.of(error.place().file())).filter(IFile::exists);
    if (file.isPresent()) {
      IMarker marker =
          file.get().createMarker(IMarker.TEXT, Map.of(IMarker.LINE_NUMBER, error.place().line()));
      try {
        IDE.openEditor(Workbenches.page(), marker);
      } finally {
        marker.delete();
      }
    }
  }
}
