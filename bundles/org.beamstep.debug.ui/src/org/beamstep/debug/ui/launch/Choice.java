package org.beamstep.debug.ui.launch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Asks for one element of a list that can be filtered. */
final class Choice {
  private Choice() {}

  static <T> Optional<T> among(
      Shell shell, List<T> choices, String question, Function<T, String> label) {
    List<String> labels = choices.stream().map(label).toList();
    ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell, new LabelProvider());
    dialog.setTitle("Beamstep");
    dialog.setMessage(question);
    dialog.setHelpAvailable(false);
    dialog.setElements(labels.toArray());
    return dialog.open() == Window.OK
        ? choices.stream().skip(labels.indexOf(dialog.getFirstResult())).findFirst()
        : Optional.empty();
  }
}
