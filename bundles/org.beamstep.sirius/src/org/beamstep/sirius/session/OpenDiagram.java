package org.beamstep.sirius.session;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.base.Problem;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.sirius.layout.Representation;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;

/** Opens a diagram or the table of the selected configuration, setting up whatever Sirius needs. */
public final class OpenDiagram extends AbstractHandler {
  private static final String KIND = "org.beamstep.sirius.kind";

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    Optional<IFile> file = Selections.file(event);
    if (file.isPresent()) {
      Representation kind =
          Representation.withId(String.valueOf(event.getParameter(KIND)))
              .orElse(Representation.WINDOW_LAYOUT);
      open(HandlerUtil.getActiveWorkbenchWindowChecked(event), file.get(), kind);
    }
    return null;
  }

  private static void open(IWorkbenchWindow window, IFile file, Representation kind)
      throws ExecutionException {
    DiagramSession[] session = new DiagramSession[1];
    Adapter[] adapter = new Adapter[1];
    try {
      window
          .getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                requireModel(file);
                session[0] = DiagramSession.open(file.getProject(), new NullProgressMonitor());
                adapter[0] = session[0].adapter(file, new NullProgressMonitor());
              });
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof InputException unusable)) {
        throw new ExecutionException("Cannot open the diagram of " + file.getName(), e.getCause());
      }
      refuse(window, file, unusable);
      return;
    } catch (InterruptedException e) {
      return;
    }
    IProgressMonitor monitor = new NullProgressMonitor();
    String name = file.getFullPath().removeFileExtension().lastSegment() + " " + kind.label();
    showProperties(window.getActivePage());
    session[0].openEditor(session[0].representation(adapter[0], kind, name, monitor), monitor);
    window.getShell().getDisplay().asyncExec(session[0]::saveDiagramsIfModelsAreSaved);
  }

  /** Most of a configuration is edited there, and few perspectives have it. */
  private static void showProperties(IWorkbenchPage page) throws ExecutionException {
    try {
      if (page.findViewReference(IPageLayout.ID_PROP_SHEET) == null) {
        page.showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
      }
    } catch (PartInitException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
  }

  /** A model with errors can be mended in the diagram; a text that gives no model cannot. */
  private static void requireModel(IFile file) throws InvocationTargetException {
    try {
      ParsedDisplay parsed = DisplayFiles.read(file.getLocation().toPath());
      if (parsed.adapter() == null) {
        throw new InputException(parsed.syntax());
      }
    } catch (InputException e) {
      throw new InvocationTargetException(e);
    }
  }

  private static void refuse(IWorkbenchWindow window, IFile file, InputException cause)
      throws ExecutionException {
    Problem problem = cause.problems().get(cause.problems().size() - 1);
    MessageDialog.openError(
        window.getShell(),
        "Cannot Open the Diagram",
        file.getName()
            + ", line "
            + Math.max(1, problem.place().line())
            + ": "
            + problem.message()
            + "\n\nMend it in the editor that opens now.");
    try {
      IDE.openEditor(window.getActivePage(), file);
    } catch (PartInitException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
  }
}
