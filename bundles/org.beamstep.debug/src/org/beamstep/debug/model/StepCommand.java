package org.beamstep.debug.model;

import org.beamstep.debug.session.Session;
import org.beamstep.sim.timeline.Step;
import org.eclipse.debug.core.commands.IDebugCommandRequest;
import org.eclipse.debug.core.commands.IEnabledStateRequest;
import org.eclipse.debug.core.commands.IStepIntoHandler;
import org.eclipse.debug.core.commands.IStepOverHandler;
import org.eclipse.debug.core.commands.IStepReturnHandler;

/**
 * Stands in for the platform's step commands, which queue a job for each key press and disable
 * their button until it has run.
 */
record StepCommand(Session session, Step step)
    implements IStepIntoHandler, IStepOverHandler, IStepReturnHandler {
  @Override
  public void canExecute(IEnabledStateRequest request) {
    request.setEnabled(session.looksSuspended());
    request.done();
  }

  @Override
  public boolean execute(IDebugCommandRequest request) {
    session.step(step);
    request.done();
    return true;
  }
}
