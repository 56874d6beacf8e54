package org.beamstep.ui.tests.support;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/** The one workbench window, and what a user does with it. */
public final class Workbench {
  private Workbench() {}

  public static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  public static IWorkbenchPage page() {
    return window().getActivePage();
  }

  public static Shell shell() {
    return window().getShell();
  }

  public static void showPerspective(String id) throws WorkbenchException {
    PlatformUI.getWorkbench().showPerspective(id, window());
    Wait.drain();
  }

  public static IViewPart showView(String id) throws PartInitException {
    IViewPart view = page().showView(id);
    Wait.drain();
    return view;
  }

  /** Opens the file in its default editor. */
  public static IEditorPart open(IFile file) throws PartInitException {
    IEditorPart editor = IDE.openEditor(page(), file);
    Wait.drain();
    return editor;
  }

  /** Runs a command as its key or button would. */
  public static void execute(String commandId) throws CommandException {
    window().getService(IHandlerService.class).executeCommand(commandId, null);
    Wait.drain();
  }
}
