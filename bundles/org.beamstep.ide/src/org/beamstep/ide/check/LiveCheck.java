package org.beamstep.ide.check;

import org.beamstep.ide.script.ScriptFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;

/**
 * Has a script checked while it is typed. The result is its ordinary markers, so the editor and the
 * Problems view never show two opinions.
 */
public final class LiveCheck extends AbstractReconciler {
  private volatile @Nullable IFile file;

  public LiveCheck() {
    setIsIncrementalReconciler(false);
    setDelay(200);
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  @Override
  protected void reconcilerDocumentChanged(@Nullable IDocument document) {
    if (document != null) {
      ScriptFiles.workspaceFile(document).ifPresent(found -> file = found);
    }
  }

  @Override
  protected void process(@Nullable DirtyRegion region) {
    check();
  }

  /** Closing without saving must bring back the markers of the saved text. */
  @Override
  public void uninstall() {
    super.uninstall();
    check();
  }

  private void check() {
    IFile edited = file;
    if (edited != null) {
      WorkspaceChecker.INSTANCE.checkSoon(edited);
    }
  }
}
