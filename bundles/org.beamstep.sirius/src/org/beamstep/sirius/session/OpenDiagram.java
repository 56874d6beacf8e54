package org.beamstep.sirius.session;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.base.Problem;
import org.beamstep.debug.session.Sessions;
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
import org.eclipse.emf.common.command.Command;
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
  private static final String DEBUG_PERSPECTIVE = "org.beamstep.debug.ui.perspective";
  private static final String DESIGN_PERSPECTIVE = "org.beamstep.debug.ui.designPerspective";

  /** A configuration in its session, and what the session had last done before. */
  private record Loaded(DiagramSession session, Optional<Command> lastCommand, Adapter adapter) {}

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    Optional<IFile> file = Selections.file(event);
    if (file.isPresent()) {
      Representation kind =
          Representation.withId(String.valueOf(event.getParameter(KIND)))
              .orElse(Representation.WINDOW_LAYOUT);
      try {
        open(HandlerUtil.getActiveWorkbenchWindowChecked(event), file.get(), kind);
      } catch (InvocationTargetException | InterruptedException | PartInitException e) {
        throw new ExecutionException("Cannot open the diagram of " + file.get().getName(), e);
      }
    }
    return null;
  }

  private static void open(IWorkbenchWindow window, IFile file, Representation kind)
      throws InvocationTargetException, InterruptedException, PartInitException {
    List<Loaded> loaded = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    window
        .getWorkbench()
        .getProgressService()
        .busyCursorWhile(
            monitor -> {
              try {
                loaded.add(load(file));
              } catch (InputException e) {
                problems.addAll(e.problems());
              }
            });
    if (loaded.isEmpty()) {
      refuse(window, file, problems.get(problems.size() - 1));
    } else {
      show(
          window,
          loaded.get(0),
          kind,
          file.getFullPath().removeFileExtension().lastSegment() + " " + kind.label());
    }
  }

  /** A model with errors can be mended in the diagram; a text that gives no model cannot. */
  private static Loaded load(IFile file) throws InputException {
    ParsedDisplay parsed = DisplayFiles.read(file.getLocation().toPath());
    if (parsed.adapter() == null) {
      throw new InputException(parsed.syntax());
    }
    DiagramSession session = DiagramSession.open(file.getProject(), new NullProgressMonitor());
    return new Loaded(
        session, session.lastCommand(), session.adapter(file, new NullProgressMonitor()));
  }

  private static void show(IWorkbenchWindow window, Loaded loaded, Representation kind, String name)
      throws PartInitException {
    IWorkbenchPage page = window.getActivePage();
    // The debugger's perspective leaves editors too little room to draw in.
    if (Sessions.all().isEmpty()
        && page.getPerspective() != null
        && page.getPerspective().getId().equals(DEBUG_PERSPECTIVE)) {
      page.setPerspective(
          window.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(DESIGN_PERSPECTIVE));
    }
    // Most of a configuration is edited there.
    page.showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
    DiagramSession session = loaded.session();
    IProgressMonitor monitor = new NullProgressMonitor();
    session.openEditor(session.representation(loaded.adapter(), kind, name, monitor), monitor);
    window
        .getShell()
        .getDisplay()
        .asyncExec(
            () -> {
              if (session.changedSince(loaded.lastCommand())) {
                session.saveDiagramsIfModelsAreSaved();
              }
            });
  }

  private static void refuse(IWorkbenchWindow window, IFile file, Problem problem)
      throws PartInitException {
    String place = file.getName() + ", line " + Math.max(1, problem.place().line());
    MessageDialog.openError(
        window.getShell(),
        "Cannot Open the Diagram",
        place + ": " + problem.message() + "\n\nMend it in the editor that opens now.");
    IDE.openEditor(window.getActivePage(), file);
  }
}
