package org.beamstep.editor.document;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Brings a document to a new text. */
final class TextEdits {
  private TextEdits() {}

  /** Replaces only what differs, so that markers and the caret stay, as one undo step. */
  static void replaceAll(IDocument document, String wanted) {
    String old = document.get();
    if (old.equals(wanted)) {
      return;
    }
    int common = Math.min(old.length(), wanted.length());
    int head = 0;
    while (head < common && old.charAt(head) == wanted.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < common
        && old.charAt(old.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
      tail++;
    }
    // A text widget refuses a change that starts or ends between CR and LF.
    if (head > 0 && old.charAt(head - 1) == '\r') {
      head--;
    }
    if (tail > 0 && old.charAt(old.length() - tail) == '\n') {
      tail--;
    }
    Optional<IDocumentUndoManager> undo =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
    try {
      document.replace(
          head, old.length() - head - tail, wanted.substring(head, wanted.length() - tail));
    } catch (BadLocationException e) {
      throw new IllegalStateException("the document changed during an edit", e);
    } finally {
      undo.ifPresent(IDocumentUndoManager::endCompoundChange);
    }
  }
}
