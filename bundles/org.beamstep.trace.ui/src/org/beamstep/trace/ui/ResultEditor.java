package org.beamstep.trace.ui;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;

/** Shows a measurement or a comparison. A trace that is simply opened is measured. */
public final class ResultEditor extends EditorPart {
  private static final String ID = "org.beamstep.trace.ui.result";
  private static final int NARROWEST = 800;

  private @Nullable Request first;
  private @Nullable ResultPage page;

  static void open(Request request) throws PartInitException {
    IEditorPart editor =
        PlatformUI.getWorkbench()
            .getActiveWorkbenchWindow()
            .getActivePage()
            .openEditor(request.input(), ID);
    if (editor instanceof ResultEditor result) {
      Objects.requireNonNull(result.page).start(request);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    URI uri = input instanceof IURIEditorInput file ? file.getURI() : null;
    if (input instanceof Request.Input files) {
      first = new Request(files.trace(), files.display(), Map.of(), false);
    } else if (uri != null && "file".equals(uri.getScheme())) {
      first = new Request(Path.of(uri), Optional.empty(), Map.of(), false);
    } else {
      throw new PartInitException("Only a trace in the local file system can be opened.");
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    Request request = Objects.requireNonNull(first);
    setTitleImage(
        new LocalResourceManager(JFaceResources.getResources(), parent)
            .create(request.input().getImageDescriptor()));
    ResultPage created = new ResultPage(parent, request);
    page = created;
    created.start(request);
    parent.getDisplay().asyncExec(() -> makeRoom(parent));
  }

  /** The debug perspective leaves editors a corner, too small for pictures side by side. */
  private void makeRoom(Composite area) {
    IWorkbenchPage window = getSite().getPage();
    if (!area.isDisposed()
        && area.getSize().x < NARROWEST
        && equals(window.getActivePart())
        && !window.isPageZoomed()) {
      window.toggleZoom(window.getReference(this));
      area.addDisposeListener(event -> event.display.asyncExec(ResultEditor::restoreViews));
    }
  }

  /** Undoes the maximizing of the editor area. */
  static void restoreViews() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPage page = window == null ? null : window.getActivePage();
    if (page != null
        && page.isPageZoomed()
        && page.getActivePartReference() instanceof IEditorReference editor) {
      page.setPartState(editor, IWorkbenchPage.STATE_RESTORED);
    }
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(page).setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // A result is never dirty.
  }

  @Override
  public void doSaveAs() {
    // It is not allowed.
  }
}
