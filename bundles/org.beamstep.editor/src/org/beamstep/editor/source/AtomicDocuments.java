package org.beamstep.editor.source;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.model.resource.DisplayFiles;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.MultiRule;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.eclipse.ui.ide.ResourceUtil;

/** Saves atomically. The platform empties a file before it writes, so a full disk would lose it. */
final class AtomicDocuments extends TextFileDocumentProvider {
  /** The save refreshes the file, which takes more than changing it does. */
  @Override
  protected ISchedulingRule computeSchedulingRule(IResource file) {
    return MultiRule.combine(
        super.computeSchedulingRule(file), file.getWorkspace().getRuleFactory().refreshRule(file));
  }

  @Override
  protected void commitFileBuffer(IProgressMonitor monitor, FileInfo info, boolean overwrite)
      throws CoreException {
    ITextFileBuffer buffer = info.fTextFileBuffer;
    IFile file = ResourceUtil.getFile(info.fElement);
    Optional<Path> path = DisplayDocument.pathOf(info.fElement).filter(Files::isRegularFile);
    boolean conflict = !overwrite && !buffer.isSynchronized();
    String text = buffer.getDocument().get();
    Charset chosen = file == null ? null : chosenCharset(file);
    if (conflict || path.isEmpty() || chosen != null && !chosen.newEncoder().canEncode(text)) {
      // The platform asks before it overwrites, and points at a character that does not fit.
      super.commitFileBuffer(monitor, info, overwrite);
      return;
    }
    if (file != null) {
      // Appending nothing puts the present state into the local history.
      long stamp = file.getModificationStamp();
      file.appendContents(InputStream.nullInputStream(), true, true, null);
      // Should the save fail, that must not look like a change by somebody else.
      file.revertModificationStamp(stamp);
    }
    try {
      DisplayFiles.saveText(text, path.get(), chosen);
    } catch (InputException e) {
      throw new CoreException(Status.error(e.problems().get(0).message(), e));
    }
    if (file != null) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      // Undoing back to this text then makes the editor clean again.
      file.revertModificationStamp(
          ((IDocumentExtension4) buffer.getDocument()).getModificationStamp());
    }
    // The file now equals the document, so this only marks it as saved; the undo history stays.
    buffer.revert(monitor);
  }

  /** The encoding that a user has set in the file's properties. */
  private static @Nullable Charset chosenCharset(IFile file) throws CoreException {
    String name = file.getCharset(false);
    return name != null && Charset.isSupported(name) ? Charset.forName(name) : null;
  }
}
