package org.beamstep.ui.tests.support;

import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Dialogs and wizards, which would otherwise block the test's thread. */
public final class Dialogs {
  private Dialogs() {}

  /** Opens a registered wizard without blocking; close it with its own buttons. */
  public static WizardDialog openWizard(
      IWizardRegistry registry, String id, IStructuredSelection selection) throws CoreException {
    IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
    wizard.init(PlatformUI.getWorkbench(), selection);
    WizardDialog dialog = new WizardDialog(Workbench.shell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Wait.drain();
    return dialog;
  }

  /**
   * Answers the next modal dialog with this title. Call it before the action that opens the dialog,
   * and check afterwards that the result is done.
   */
  public static CompletableFuture<Void> answer(String title, ThrowingConsumer<Shell> answer) {
    CompletableFuture<Void> result = new CompletableFuture<>();
    poll(title, answer, result, System.nanoTime() + Wait.TIMEOUT.toNanos());
    return result;
  }

  private static void poll(
      String title, ThrowingConsumer<Shell> answer, CompletableFuture<Void> result, long deadline) {
    Display display = Display.getCurrent();
    for (Shell shell : display.getShells()) {
      if (shell.isVisible() && shell.getText().equals(title)) {
        try {
          answer.accept(shell);
          result.complete(null);
        } catch (Throwable failure) {
          result.completeExceptionally(failure);
          shell.dispose();
        }
        return;
      }
    }
    if (System.nanoTime() < deadline) {
      display.timerExec(Wait.POLL_MILLIS, () -> poll(title, answer, result, deadline));
    }
  }
}
