package org.beamstep.ui.tests.debug;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamstep.debug.session.Session;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.IDebugView;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.texteditor.ITextEditor;

/** What Eclipse's own debug views and the script editor show. */
public final class Seen {
  private Seen() {}

  /** The lines that the active editor marks as current. */
  public static List<Integer> currentLines() throws BadLocationException {
    List<Integer> lines = new ArrayList<>();
    if (Workbench.page().getActiveEditor() instanceof ITextEditor editor) {
      var document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
      var model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
      for (Annotation annotation : (Iterable<Annotation>) model::getAnnotationIterator) {
        if (annotation.getType().equals("org.eclipse.debug.ui.currentIP")) {
          lines.add(document.getLineOfOffset(model.getPosition(annotation).offset) + 1);
        }
      }
    }
    return lines;
  }

  /** The value in the row of a debug view that has this name; null if there is none. */
  public static String value(String viewId, String name) {
    return Arrays.stream(tree(viewId).getItems())
        .filter(row -> row.getText(0).equals(name))
        .map(row -> row.getText(1))
        .findFirst()
        .orElse(null);
  }

  /** The first column of a debug view, top to bottom. */
  public static List<String> rows(String viewId) {
    List<String> rows = new ArrayList<>();
    collect(tree(viewId).getItems(), rows);
    return rows;
  }

  static List<String> frames(Session session) throws CoreException {
    List<String> names = new ArrayList<>();
    for (IStackFrame frame : Debugging.thread(session).getStackFrames()) {
      names.add(frame.getName());
    }
    return names;
  }

  static IVariable variable(Session session, String name) throws CoreException {
    List<IVariable> open =
        new ArrayList<>(List.of(Debugging.thread(session).getTopStackFrame().getVariables()));
    while (!open.get(0).getName().equals(name)) {
      open.addAll(List.of(open.remove(0).getValue().getVariables()));
    }
    return open.get(0);
  }

  private static Tree tree(String viewId) {
    return (Tree) ((IDebugView) Workbench.page().findView(viewId)).getViewer().getControl();
  }

  private static void collect(TreeItem[] items, List<String> rows) {
    for (TreeItem item : items) {
      rows.add(item.getText());
      collect(item.getItems(), rows);
    }
  }
}
