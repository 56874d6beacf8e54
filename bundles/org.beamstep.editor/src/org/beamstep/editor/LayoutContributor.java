package org.beamstep.editor;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** Routes the Edit menu to the text: undo, redo and revert on every page, the rest on Source. */
public final class LayoutContributor extends MultiPageEditorActionBarContributor {
  private static final List<String> EVERYWHERE =
      List.of(
          ITextEditorActionConstants.UNDO,
          ITextEditorActionConstants.REDO,
          ITextEditorActionConstants.REVERT);

  private final TextEditorActionContributor text = new TextEditorActionContributor();
  private @Nullable ITextEditor source;

  @Override
  public void init(IActionBars bars, IWorkbenchPage page) {
    super.init(bars, page);
    text.init(bars, page);
  }

  @Override
  public void setActiveEditor(IEditorPart editor) {
    source = editor.getAdapter(ITextEditor.class);
    super.setActiveEditor(editor);
  }

  @Override
  public void setActivePage(@Nullable IEditorPart page) {
    text.setActiveEditor(page);
    ITextEditor editor = source;
    if (editor != null) {
      EVERYWHERE.forEach(id -> getActionBars().setGlobalActionHandler(id, editor.getAction(id)));
    }
    getActionBars().updateActionBars();
  }

  @Override
  public void dispose() {
    text.dispose();
    super.dispose();
  }
}
