package org.beamstep.debug.ui;

import java.util.Optional;
import org.beamstep.debug.launch.WorkspaceFiles;
import org.beamstep.sim.script.Lexer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** A text editor that has a script of the workspace open. */
public record ScriptEditor(ITextEditor editor, IFile file) {
  public static Optional<ScriptEditor> of(@Nullable Object part) {
    return part instanceof ITextEditor editor
            && editor.getEditorInput() instanceof IFileEditorInput input
            && WorkspaceFiles.isScript(input.getFile())
        ? Optional.of(new ScriptEditor(editor, input.getFile()))
        : Optional.empty();
  }

  /** The first line from a given one on that has a command. Lines count from 1. */
  public Optional<Integer> commandLine(int from) {
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    try {
      for (int line = from; line <= document.getNumberOfLines(); line++) {
        IRegion region = document.getLineInformation(line - 1);
        if (!Lexer.words(document.get(region.getOffset(), region.getLength())).isEmpty()) {
          return Optional.of(line);
        }
      }
      return Optional.empty();
    } catch (BadLocationException e) {
      return Optional.empty();
    }
  }

  /** Says in the status line that {@link #commandLine} found nothing. */
  public void reportNoCommand() {
    editor
        .getEditorSite()
        .getActionBars()
        .getStatusLineManager()
        .setErrorMessage("There is no command on or below this line.");
  }
}
