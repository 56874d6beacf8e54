package org.beamstep.sirius.session;

import java.util.Map;
import org.beamstep.sirius.bridge.Sirius;
import org.beamstep.sirius.layout.Notation;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Hooks into every Sirius session, however it was opened. */
public final class SessionHook implements IExecutableExtensionFactory {
  @Override
  public Object create() {
    return Sirius.implement(
        "SessionManagerListener",
        Map.of(
            "notifyAddSession", Sirius.action(session -> add(new DiagramSession(session[0]))),
            "notify", Sirius.action(event -> notify(new DiagramSession(event[0]), event[1]))));
  }

  private static void add(DiagramSession session) {
    SyncTrigger.install(session);
    ShapeFiles.announceIn(session.domain().getResourceSet());
  }

  private static void notify(DiagramSession session, Object event) {
    if (!PlatformUI.isWorkbenchRunning()) {
      return;
    }
    if (event.equals(Sirius.constant("SessionListener.OPENING"))) {
      Decorations.register();
      DiskWatch.start();
    } else if (event.equals(Sirius.constant("SessionListener.ABOUT_TO_BE_REPLACED"))
        && !session.configurations().isEmpty()) {
      afterReload(
          () -> {
            closeOrphans();
            session.saveDiagramsIfModelsAreSaved();
          });
    }
  }

  /** Sirius reloads while the workspace is locked, and a workspace job waits for that lock. */
  private static void afterReload(Runnable task) {
    WorkspaceJob job =
        new WorkspaceJob("Following a change on disk") {
          @Override
          public IStatus runInWorkspace(@Nullable IProgressMonitor monitor) {
            Display.getDefault().asyncExec(task);
            return Status.OK_STATUS;
          }
        };
    job.setSystem(true);
    job.schedule();
  }

  /** If a file no longer parses, Sirius leaves its diagrams open, looking alive but dead. */
  private static void closeOrphans() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        for (IEditorReference reference : page.getEditorReferences()) {
          IEditorPart editor = reference.getEditor(false);
          if (editor != null && Sirius.isInstance(editor, "DialectEditor") && isOrphan(editor)) {
            page.closeEditor(editor, false);
          }
        }
      }
    }
  }

  private static boolean isOrphan(IEditorPart editor) {
    return Sirius.find(editor, "DialectEditor.getRepresentation()")
        .map(EObject.class::cast)
        .filter(
            shown -> Notation.describedAs(shown).isPresent() && Notation.adapter(shown).isEmpty())
        .isPresent();
  }
}
