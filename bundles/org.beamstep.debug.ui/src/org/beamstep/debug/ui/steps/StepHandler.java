package org.beamstep.debug.ui.steps;

import java.util.function.Consumer;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.SessionListener;
import org.beamstep.debug.session.Sessions;
import org.beamstep.debug.ui.Workbenches;
import org.beamstep.sim.timeline.Step;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;

/** Moves the current session. The manifest says how, after the class name. */
public final class StepHandler extends AbstractHandler implements IExecutableExtension {
  private enum Motion {
    LINE(session -> session.step(Step.LINE)),
    FRAME(session -> session.step(Step.FRAME)),
    RESUME_BACKWARDS(Session::resumeBackwards),
    BACK_CLOCK(session -> session.stepBack(Step.CLOCK)),
    BACK_COMMAND(session -> session.stepBack(Step.COMMAND)),
    BACK_LOOP(session -> session.stepBack(Step.LOOP)),
    BACK_LINE(session -> session.stepBack(Step.LINE)),
    BACK_FRAME(session -> session.stepBack(Step.FRAME));

    private final Consumer<Session> start;

    Motion(Consumer<Session> start) {
      this.start = start;
    }
  }

  private final SessionListener listener = (session, change) -> follow(session);
  private Motion motion = Motion.LINE;

  /** Made by the workbench. */
  public StepHandler() {
    setBaseEnabled(false);
    Sessions.addListener(listener);
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    motion = Motion.valueOf(String.valueOf(data));
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Session session = Workbenches.session();
    if (session != null) {
      motion.start.accept(session);
    }
    return null;
  }

  @Override
  public void setEnabled(@Nullable Object context) {
    Session session =
        PlatformUI.getWorkbench().getWorkbenchWindowCount() == 0 ? null : Workbenches.session();
    setBaseEnabled(session != null && session.looksSuspended());
  }

  @Override
  public void dispose() {
    Sessions.removeListener(listener);
  }

  private void follow(Session session) {
    if (session.looksSuspended() != isEnabled()) {
      Workbenches.later(() -> setEnabled(null));
    }
  }
}
