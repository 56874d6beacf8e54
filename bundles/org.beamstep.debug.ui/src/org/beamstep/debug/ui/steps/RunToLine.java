package org.beamstep.debug.ui.steps;

import java.util.Optional;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.Sessions;
import org.beamstep.debug.ui.ScriptEditor;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.actions.IRunToLineTarget;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;

/** Gives the script editor Eclipse's Run to Line. */
public final class RunToLine implements IAdapterFactory, IRunToLineTarget {
  @Override
  @SuppressWarnings("null") // The platform's contract allows null but is not annotated.
  public <T> T getAdapter(Object part, Class<T> type) {
    return ScriptEditor.of(part).isPresent() ? type.cast(this) : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IRunToLineTarget.class};
  }

  @Override
  public boolean canRunToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
    return session(part, target) != null && target.isSuspended();
  }

  @Override
  public void runToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
    Session session = session(part, target);
    if (session != null && selection instanceof ITextSelection text) {
      boolean skip =
          DebugUITools.getPreferenceStore()
              .getBoolean(IDebugUIConstants.PREF_SKIP_BREAKPOINTS_DURING_RUN_TO_LINE);
      ScriptEditor editor = ScriptEditor.of(part).orElseThrow();
      editor
          .commandLine(text.getStartLine() + 1)
          .ifPresentOrElse(line -> session.runToLine(line, !skip), editor::reportNoCommand);
    }
  }

  /** The target's session, if it runs the part's script. */
  private static @Nullable Session session(IWorkbenchPart part, ISuspendResume target) {
    Session session = Sessions.of(target);
    Optional<ScriptEditor> editor = ScriptEditor.of(part);
    return session != null && editor.isPresent() && editor.get().file().equals(session.script())
        ? session
        : null;
  }
}
