package org.beamstep.debug.model;

import java.util.function.BooleanSupplier;
import org.eclipse.debug.core.commands.IDebugCommandRequest;
import org.eclipse.debug.core.commands.IEnabledStateRequest;
import org.eclipse.debug.core.commands.IResumeHandler;
import org.eclipse.debug.core.commands.IStepIntoHandler;
import org.eclipse.debug.core.commands.IStepOverHandler;
import org.eclipse.debug.core.commands.IStepReturnHandler;
import org.eclipse.debug.core.commands.ISuspendHandler;
import org.eclipse.debug.core.commands.ITerminateHandler;

/**
 * Stands in for the platform's commands, which queue a job for each key press, disable their button
 * until it has run, and lose the first press while another job finds out whether they are enabled.
 * A session never blocks, so it needs none of that.
 */
record DirectCommand(BooleanSupplier possible, Runnable action)
    implements IStepIntoHandler,
        IStepOverHandler,
        IStepReturnHandler,
        IResumeHandler,
        ISuspendHandler,
        ITerminateHandler {
  @Override
  public void canExecute(IEnabledStateRequest request) {
    request.setEnabled(possible.getAsBoolean());
    request.done();
  }

  @Override
  public boolean execute(IDebugCommandRequest request) {
    action.run();
    request.done();
    return true;
  }
}
