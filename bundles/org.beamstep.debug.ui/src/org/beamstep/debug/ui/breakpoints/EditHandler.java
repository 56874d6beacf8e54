package org.beamstep.debug.ui.breakpoints;

import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.beamstep.debug.ui.Workbenches;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Edits the breakpoint that is selected in the Breakpoints view. */
public final class EditHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    if (selected instanceof MarkerBreakpoint breakpoint) {
      Workbenches.attempt(() -> BreakpointDialog.edit(breakpoint));
    }
    return null;
  }
}
