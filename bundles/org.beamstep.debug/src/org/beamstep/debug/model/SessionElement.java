package org.beamstep.debug.model;

import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.timeline.Step;
import org.eclipse.debug.core.commands.IResumeHandler;
import org.eclipse.debug.core.commands.IStepIntoHandler;
import org.eclipse.debug.core.commands.IStepOverHandler;
import org.eclipse.debug.core.commands.IStepReturnHandler;
import org.eclipse.debug.core.commands.ISuspendHandler;
import org.eclipse.debug.core.commands.ITerminateHandler;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IStep;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Target, thread and frame all control the same session, so it does not matter which is selected.
 */
public abstract class SessionElement extends DebugElement
    implements ITerminate, ISuspendResume, IStep {
  private final Session session;

  SessionElement(@Nullable IDebugTarget target, Session session) {
    super(target);
    this.session = session;
  }

  public Session session() {
    return session;
  }

  @Override
  public String getModelIdentifier() {
    return MarkerBreakpoint.MODEL;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == Session.class) {
      return type.cast(session);
    }
    DirectCommand command = command(type);
    return command == null ? super.getAdapter(type) : type.cast(command);
  }

  private @Nullable DirectCommand command(Class<?> type) {
    if (type == ITerminateHandler.class) {
      return new DirectCommand(this::canTerminate, this::terminate);
    }
    if (type == ISuspendHandler.class) {
      return new DirectCommand(this::canSuspend, this::suspend);
    }
    if (type == IResumeHandler.class) {
      return new DirectCommand(this::canResume, this::resume);
    }
    if (type == IStepIntoHandler.class) {
      return new DirectCommand(this::canStepInto, this::stepInto);
    }
    if (type == IStepOverHandler.class) {
      return new DirectCommand(this::canStepOver, this::stepOver);
    }
    return type == IStepReturnHandler.class
        ? new DirectCommand(this::canStepReturn, this::stepReturn)
        : null;
  }

  @Override
  public boolean canTerminate() {
    return !isTerminated();
  }

  @Override
  public boolean isTerminated() {
    return session.state() == Session.State.TERMINATED;
  }

  @Override
  public void terminate() {
    session.terminate();
  }

  @Override
  public boolean isSuspended() {
    return session.looksSuspended();
  }

  @Override
  public boolean canResume() {
    return isSuspended();
  }

  @Override
  public void resume() {
    session.resume();
  }

  @Override
  public boolean canSuspend() {
    return !isSuspended() && !isTerminated();
  }

  @Override
  public void suspend() {
    session.suspend();
  }

  @Override
  public boolean isStepping() {
    return false;
  }

  @Override
  public boolean canStepInto() {
    return isSuspended();
  }

  @Override
  public void stepInto() {
    session.step(Step.CLOCK);
  }

  @Override
  public boolean canStepOver() {
    return isSuspended();
  }

  @Override
  public void stepOver() {
    session.step(Step.COMMAND);
  }

  @Override
  public boolean canStepReturn() {
    return isSuspended();
  }

  @Override
  public void stepReturn() {
    session.step(Step.LOOP);
  }
}
