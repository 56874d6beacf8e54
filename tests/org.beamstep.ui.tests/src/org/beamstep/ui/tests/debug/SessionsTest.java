package org.beamstep.ui.tests.debug;

import static org.beamstep.ui.tests.debug.Debugging.RESUME;
import static org.beamstep.ui.tests.debug.Debugging.command;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_DEBUG_VIEW;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_VARIABLE_VIEW;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.beamstep.debug.breakpoints.Breakpoints;
import org.beamstep.debug.breakpoints.Criterion;
import org.beamstep.debug.breakpoints.Kind;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.SessionListener;
import org.beamstep.debug.session.Sessions;
import org.beamstep.debug.ui.DesignPerspective;
import org.beamstep.sim.script.Setting;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.ui.tests.support.Workbench;
import org.beamstep.ui.tests.views.PaintedBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.IDebugView;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

@UiTest
class SessionsTest {
  private static final int LAUNCHES = 50;

  /** What Eclipse may make on first use: icons, fonts and a few threads. */
  private static final int CACHED = 10;

  @Test
  void twoSessionsDoNotMix() throws Exception {
    TestProject project = TestProject.create("p");
    IFile plain = project.conformance("four-windows");
    IFile xor = project.conformance("xor-escape");
    Breakpoints.add(xor, Criterion.any(Kind.REFUSED));
    Breakpoints.addLine(project.file("four-windows.scan"), 5);

    Session first = Debugging.launch(plain);
    Session second = Debugging.launch(xor);
    assertEquals(7, command(second, RESUME).sequencer().line());
    second.edit(new Setting.Range(1, 2));
    Wait.untilEquals("2", () -> Seen.value(ID_VARIABLE_VIEW, "max"));
    assertEquals(0, Debugging.await(first).clock());

    select(first);
    assertEquals(5, command(first, RESUME).sequencer().line());
    Wait.untilEquals("11", () -> Seen.value(ID_VARIABLE_VIEW, "max"));
    Wait.untilEquals(9, () -> PaintedBuffer.read().written());
    Debugging.press(Debugging.TERMINATE);
    Wait.untilEquals(Session.State.TERMINATED, first::state);
    assertEquals(7, Debugging.await(second).sequencer().line());
  }

  @Test
  void aSecondLaunchFromAnotherPerspectiveBecomesTheSelectedOne() throws Exception {
    TestProject project = TestProject.create("p");
    Session first = Debugging.launch(project.conformance("four-windows"));
    Workbench.showPerspective(DesignPerspective.ID);
    Session second = Debugging.launch(project.conformance("xor-escape"));

    assertEquals(1, command(second, Debugging.STEP_INTO).clock());
    assertEquals(0, Debugging.await(first).clock());
  }

  @Test
  void theDebugModelIsNeverBehindItsSession() throws Exception {
    List<String> seen = new CopyOnWriteArrayList<>();
    // A listener to all sessions hears of each change before the debug model does.
    SessionListener early = (session, change) -> SafeRunner.run(() -> seen.add(state(session)));
    Sessions.addListener(early);
    try {
      Session session = Debugging.launch(TestProject.create("p").conformance("four-windows"));
      command(session, Debugging.STEP_OVER);
      Wait.untilEquals(
          List.of(
              "session false, target false, thread false: Running []",
              "session true, target true, thread true: Suspended at reset [2: init]",
              "session true, target true, thread true: Suspended [3: window w2]"),
          () -> seen);
    } finally {
      Sessions.removeListener(early);
    }
  }

  private static String state(Session session) throws Exception {
    IThread thread = Debugging.thread(session);
    return "session %b, target %b, thread %b: %s %s"
        .formatted(
            session.looksSuspended(),
            thread.getDebugTarget().isSuspended(),
            thread.isSuspended(),
            thread.getName(),
            Seen.frames(session));
  }

  @Test
  void fiftyLaunchesLeakNothing() throws Exception {
    IFile display = TestProject.create("p").conformance("four-windows");
    Display.getCurrent().setTracking(true);
    try {
      // The script's editor opens late, and stays: it must be there before the first count.
      Workbench.open(display.getProject().getFile("four-windows.scan"));
      for (int i = 0; i < 3; i++) {
        cycle(display, new ArrayList<>());
      }
      long handles = handles();
      int threads = threads().size();
      List<WeakReference<Object>> sessions = new ArrayList<>();
      for (int i = 0; i < LAUNCHES; i++) {
        cycle(display, sessions);
      }
      Wait.until(
          "the simulators to end",
          () -> threads().stream().noneMatch(it -> it.contains("simulator")));
      Wait.untilEquals(List.of(), () -> beyond(threads + CACHED, threads()));
      // The views let go of the last session a moment after it has ended.
      Wait.untilEquals(0L, () -> Math.max(0, handles() - handles - CACHED));
      Wait.untilEquals(List.of(), () -> beyond(1, stillInTheHeap(sessions)));
    } finally {
      Display.getCurrent().setTracking(false);
    }
  }

  /** All of them if there are too many, for the failure's message; otherwise none. */
  private static <T> List<T> beyond(int allowed, List<T> found) {
    return found.size() > allowed ? found : List.of();
  }

  private static List<Integer> stillInTheHeap(List<WeakReference<Object>> launches) {
    System.gc();
    return IntStream.range(0, LAUNCHES).filter(i -> launches.get(i).get() != null).boxed().toList();
  }

  private static void cycle(IFile display, List<WeakReference<Object>> made) throws Exception {
    Session session = Debugging.launch(display);
    command(session, RESUME);
    // Every machine refers to the program, so no state or history can outlive it.
    made.add(new WeakReference<>(session.program()));
    Debugging.press(Debugging.TERMINATE);
    Wait.untilEquals(Session.State.TERMINATED, session::state);
  }

  /** Controls, and the graphics resources that need disposing. */
  private static long handles() {
    Wait.drain();
    return Widgets.all(Workbench.shell(), Control.class).size()
        + Arrays.stream(Display.getCurrent().getDeviceData().objects)
            .filter(Objects::nonNull)
            .filter(resource -> !(resource instanceof Color))
            .count();
  }

  /** Without the job manager's pool, which shrinks by itself. */
  private static List<String> threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> !name.startsWith("Worker-"))
        .toList();
  }

  private static void select(Session session) throws Exception {
    IThread thread = Debugging.thread(session);
    Object[] path = {
      thread.getLaunch(), thread.getDebugTarget(), thread, thread.getTopStackFrame()
    };
    var viewer = ((IDebugView) Workbench.showView(ID_DEBUG_VIEW)).getViewer();
    ((Tree) viewer.getControl()).deselectAll();
    viewer.setSelection(new TreeSelection(new TreePath(path)));
  }
}
