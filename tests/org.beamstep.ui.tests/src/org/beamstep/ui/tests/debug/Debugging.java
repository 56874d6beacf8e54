package org.beamstep.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.beamstep.debug.launch.Configurations;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.Sessions;
import org.beamstep.debug.ui.launch.DebugAt;
import org.beamstep.sim.Machine;
import org.beamstep.ui.tests.support.Dialogs;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.commands.ICommandService;

/** Drives the debugger as a user does, and waits for it. */
public final class Debugging {
  public static final String STEP_INTO = "org.eclipse.debug.ui.commands.StepInto";
  public static final String STEP_OVER = "org.eclipse.debug.ui.commands.StepOver";
  public static final String STEP_RETURN = "org.eclipse.debug.ui.commands.StepReturn";
  public static final String RESUME = "org.eclipse.debug.ui.commands.Resume";
  public static final String SUSPEND = "org.eclipse.debug.ui.commands.Suspend";
  public static final String TERMINATE = "org.eclipse.debug.ui.commands.Terminate";
  public static final String STEP_LINE = "org.beamstep.debug.ui.stepLine";
  public static final String STEP_FRAME = "org.beamstep.debug.ui.stepFrame";
  public static final String RESUME_BACKWARDS = "org.beamstep.debug.ui.resumeBackwards";
  public static final String BACK_CLOCK = "org.beamstep.debug.ui.backClock";
  public static final String BACK_COMMAND = "org.beamstep.debug.ui.backCommand";
  public static final String BACK_LOOP = "org.beamstep.debug.ui.backLoop";
  public static final String BACK_LINE = "org.beamstep.debug.ui.backLine";
  public static final String BACK_FRAME = "org.beamstep.debug.ui.backFrame";

  /** Runs for longer than any test waits. */
  static final String ENDLESS = "repeat 2000000000\n  wait 1000 frames\nend\n";

  private Debugging() {}

  /** Debugs a script on the four-windows configuration. */
  static Session launchScript(String script) throws CoreException, IOException {
    TestProject project = TestProject.create("p");
    IFile display = project.conformance("four-windows");
    project.write("four-windows.scan", script);
    return launch(display);
  }

  /** Debug As on a configuration or a script. The session is at reset, and selected. */
  public static Session launch(IFile file) {
    Session session = started(() -> DebugAt.start(file));
    await(session);
    awaitSelected(session);
    settle();
    return session;
  }

  /** Waits until Eclipse has shown the last stop, which selects its frame and moves the caret. */
  public static void settle() {
    awaitListeners();
    Wait.forJobs("Showing a step");
  }

  /** A session is suspended a moment before its listeners hear of that. */
  public static void awaitListeners() {
    Wait.until(
        "the simulator to rest",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("Beamstep simulator"))
                .allMatch(thread -> thread.getState() == Thread.State.WAITING));
  }

  /** Waits until every move that was asked for has ended, and returns the state then. */
  public static Machine await(Session session) {
    Wait.untilEquals(Session.State.SUSPENDED, session::state);
    return session.snapshot().machine();
  }

  /** Runs a command that moves the selected session, and waits for the move's end. */
  public static Machine command(Session session, String id) throws CommandException {
    awaitSelected(session);
    var before = session.snapshot();
    press(id);
    Wait.until(id + " to move", () -> session.snapshot() != before);
    return await(session);
  }

  /** Runs a command as soon as its button is enabled. */
  static void press(String id) throws CommandException {
    var command = Workbench.window().getService(ICommandService.class).getCommand(id);
    Wait.until(id + " to be enabled", command::isEnabled);
    Workbench.execute(id);
  }

  /** Types it into the dialog, which must refuse it while it is incomplete. */
  static void addCondition(String expression) throws CommandException {
    var added =
        Dialogs.answer(
            "Add Hardware Breakpoint",
            shell -> {
              Input.choose(
                  Widgets.labelled(shell, "Stop at:", Combo.class), "Condition on signals");
              Text condition = Widgets.labelled(shell, "Condition:", Text.class);
              condition.setText(expression + " &&");
              assertFalse(Widgets.button(shell, "OK").isEnabled());
              condition.setText(expression);
              Input.press(Widgets.button(shell, "OK"));
            });
    press("org.beamstep.debug.ui.addBreakpoint");
    added.join();
  }

  static Session started(Runnable launch) {
    List<Session> before = Sessions.all();
    launch.run();
    return Wait.forValue(
        "a session",
        () ->
            Sessions.all().stream().filter(each -> !before.contains(each)).findAny().orElse(null));
  }

  static void awaitSelected(Session session) {
    Wait.until(
        "the Debug view to select the top frame",
        () ->
            DebugUITools.getDebugContext() instanceof IStackFrame frame
                && frame == thread(session).getTopStackFrame());
  }

  static ILaunchConfiguration configured(
      IFile display, Consumer<ILaunchConfigurationWorkingCopy> change) throws CoreException {
    ILaunchConfigurationWorkingCopy copy = Configurations.of(display, null).getWorkingCopy();
    change.accept(copy);
    return copy.doSave();
  }

  static IThread thread(Session session) throws CoreException {
    ILaunch launch =
        Arrays.stream(DebugPlugin.getDefault().getLaunchManager().getLaunches())
            .filter(each -> Sessions.of(each) == session)
            .findFirst()
            .orElseThrow();
    return launch.getDebugTarget().getThreads()[0];
  }
}
