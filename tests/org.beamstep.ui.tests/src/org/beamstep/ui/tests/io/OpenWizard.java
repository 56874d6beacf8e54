package org.beamstep.ui.tests.io;

import org.beamstep.ui.tests.support.Dialogs;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.wizards.IWizardRegistry;

/** A one-page wizard, driven by its labels. */
record OpenWizard(WizardDialog dialog) implements AutoCloseable {
  OpenWizard(IWizardRegistry registry, String id, IResource selected) throws CoreException {
    this(Dialogs.openWizard(registry, id, new StructuredSelection(selected)));
  }

  Text field(String label) {
    return Widgets.labelled(dialog.getShell(), label, Text.class);
  }

  void choose(String label, String item) {
    Input.choose(Widgets.labelled(dialog.getShell(), label, Combo.class), item);
  }

  Button button(String text) {
    return Widgets.button(dialog.getShell(), text);
  }

  void awaitPreview(String part) {
    Wait.until("a preview with " + part, () -> field("Preview:").getText().contains(part));
  }

  void awaitError(String part) {
    Wait.until(
        "an error with " + part,
        () -> String.valueOf(dialog.getCurrentPage().getErrorMessage()).contains(part));
  }

  void pressFinish() {
    Button finish = button("Finish");
    Wait.until("Finish", finish::isEnabled);
    Input.press(finish);
  }

  void finish() {
    Shell shell = dialog.getShell();
    pressFinish();
    Wait.until("the wizard to close", shell::isDisposed);
  }

  @Override
  public void close() {
    dialog.close();
  }
}
