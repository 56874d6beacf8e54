package org.beamstep.debug.ui.breakpoints;

import java.util.Optional;
import org.beamstep.debug.breakpoints.Breakpoints;
import org.beamstep.debug.breakpoints.ScriptBreakpoint;
import org.beamstep.debug.ui.ScriptEditor;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.IDocumentProvider;

/** Sets and clears line breakpoints. A line without a command stands for the next that has one. */
final class LineToggle implements IToggleBreakpointsTarget {
  static void toggle(ScriptEditor editor, int line) throws CoreException {
    Optional<Integer> command = editor.commandLine(line);
    Optional<ScriptBreakpoint> present =
        shownAt(editor, line).or(() -> command.flatMap(next -> shownAt(editor, next)));
    if (present.isPresent()) {
      present.get().delete();
    } else if (command.isPresent()) {
      Breakpoints.addLine(editor.file(), command.get());
    } else {
      editor.reportNoCommand();
    }
  }

  /** The breakpoint in the ruler. Until the script is saved, its marker may name another line. */
  static Optional<ScriptBreakpoint> shownAt(ScriptEditor editor, int line) {
    return Breakpoints.all(ScriptBreakpoint.class).stream()
        .filter(each -> each.file().equals(editor.file()))
        .filter(each -> shownLine(editor, each.getMarker()) == line)
        .findFirst();
  }

  private static int shownLine(ScriptEditor editor, IMarker marker) {
    IDocumentProvider provider = editor.editor().getDocumentProvider();
    IEditorInput input = editor.editor().getEditorInput();
    Position position =
        provider.getAnnotationModel(input) instanceof AbstractMarkerAnnotationModel model
            ? model.getMarkerPosition(marker)
            : null;
    try {
      return position == null
          ? marker.getAttribute(IMarker.LINE_NUMBER, -1)
          : provider.getDocument(input).getLineOfOffset(position.getOffset()) + 1;
    } catch (BadLocationException e) {
      return -1;
    }
  }

  @Override
  public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
    return ScriptEditor.of(part).isPresent();
  }

  @Override
  public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection)
      throws CoreException {
    Optional<ScriptEditor> editor = ScriptEditor.of(part);
    if (editor.isPresent() && selection instanceof ITextSelection text) {
      toggle(editor.get(), text.getStartLine() + 1);
    }
  }

  @Override
  public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
    // Scripts have no methods.
  }

  @Override
  public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) {
    // Locations are watched from the Display Buffer view.
  }
}
