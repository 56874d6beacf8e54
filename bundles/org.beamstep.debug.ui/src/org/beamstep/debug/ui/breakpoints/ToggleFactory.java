package org.beamstep.debug.ui.breakpoints;

import java.util.Set;
import org.beamstep.debug.ui.ScriptEditor;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTargetFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;

/** Claims Toggle Breakpoint in scripts, and leaves the generic editor's other files alone. */
@NonNullByDefault({})
public final class ToggleFactory implements IToggleBreakpointsTargetFactory {
  private static final String ID = "org.beamstep.debug.ui.lineToggle";

  @Override
  public Set<String> getToggleTargets(IWorkbenchPart part, ISelection selection) {
    return ScriptEditor.of(part).isPresent() ? Set.of(ID) : Set.of();
  }

  @Override
  public String getDefaultToggleTarget(IWorkbenchPart part, ISelection selection) {
    return ScriptEditor.of(part).isPresent() ? ID : null;
  }

  @Override
  public IToggleBreakpointsTarget createToggleTarget(String id) {
    return new LineToggle();
  }

  @Override
  public String getToggleTargetName(String id) {
    return "Beamstep Script Breakpoints";
  }

  @Override
  public String getToggleTargetDescription(String id) {
    return "Stops when the command on a line becomes current.";
  }
}
