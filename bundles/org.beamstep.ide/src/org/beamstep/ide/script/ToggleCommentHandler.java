package org.beamstep.ide.script;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.AbstractTextEditor;

/** Comments the selected lines out, or in again if they all are comments. One undo step. */
public final class ToggleCommentHandler extends AbstractHandler {
  private static final String PREFIX = "// ";

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof AbstractTextEditor editor
        && editor.validateEditorInputState()
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
      IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
      target.beginCompoundChange();
      try {
        toggle(target.getDocument(), selection);
      } catch (BadLocationException e) {
        throw new ExecutionException("The selection is outside the script", e);
      } finally {
        target.endCompoundChange();
      }
    }
    return null;
  }

  private static void toggle(IDocument document, ITextSelection selection)
      throws BadLocationException {
    // Last line first, so that an edit leaves the offsets of the others alone.
    List<ScriptLine> lines = new ArrayList<>();
    for (int number = selection.getEndLine(); number >= selection.getStartLine(); number--) {
      lines.add(ScriptLine.at(document, document.getLineOffset(number)));
    }
    lines.removeIf(line -> line.tokens().isEmpty());
    boolean allComments = lines.stream().allMatch(line -> line.isComment(0));
    int indent = lines.stream().mapToInt(line -> line.tokens().get(0).start()).min().orElse(0);
    for (ScriptLine line : lines) {
      if (allComments) {
        String prefix = line.tokens().get(0).text().startsWith(PREFIX) ? PREFIX : PREFIX.strip();
        document.replace(line.offset() + line.tokens().get(0).start(), prefix.length(), "");
      } else {
        document.replace(line.offset() + indent, 0, PREFIX);
      }
    }
  }
}
