package org.beamstep.ui.tests.debug;

import static org.beamstep.ui.tests.debug.Debugging.RESUME;
import static org.beamstep.ui.tests.debug.Debugging.RESUME_BACKWARDS;
import static org.beamstep.ui.tests.debug.Debugging.command;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_BREAKPOINT_VIEW;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beamstep.base.Rect;
import org.beamstep.debug.breakpoints.Breakpoints;
import org.beamstep.debug.breakpoints.Criterion;
import org.beamstep.debug.breakpoints.HardwareBreakpoint;
import org.beamstep.debug.breakpoints.Kind;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.signal.Signal;
import org.beamstep.sim.timeline.Stop;
import org.beamstep.ui.tests.support.Dialogs;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.ui.IDebugView;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@UiTest
class BreakpointsTest {
  /** {@code there} recognizes the first clock that meets the criterion. */
  record Case(String name, Criterion criterion, Predicate<Machine> there) {
    @Override
    public String toString() {
      return criterion.label();
    }
  }

  static Stream<Case> kinds() {
    return Stream.of(
        new Case("four-windows", Criterion.beam(9, 10), m -> m.clock() == 9 * 12 + 10),
        new Case(
            "four-windows",
            Criterion.in(Kind.WRITTEN, new Rect(3, 2, 2, 2)),
            m -> m.clock() == 2 * 8 + 3),
        new Case(
            "four-windows",
            Criterion.in(Kind.REFUSED, new Rect(4, 3, 1, 1)),
            m -> m.lane(0).old() == 18 && m.lane(0).x() == 4 && m.sequencer().line() == 4),
        new Case(
            "xor-escape",
            Criterion.any(Kind.ESCAPE),
            m -> Signal.ESCAPE.read(m) == 1 && m.port().escapes() == 0),
        new Case(
            "virtual-screen",
            Criterion.any(Kind.MEMORY_SWITCH),
            m -> Signal.MEMORY.read(m) == 1 && m.beam().clockInFrame() == 0),
        new Case("panel", Criterion.any(Kind.DROPPED_LINE), BreakpointsTest::dropsTheFirstLine),
        new Case(
            "four-windows",
            Criterion.condition("window == \"w2\" && old > max"),
            m -> m.lane(0).x() == 4 && m.lane(0).y() == 3));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void stopsOnTheSameClockInBothDirections(Case kind) throws Exception {
    IFile display = TestProject.create("p").conformance(kind.name());
    HardwareBreakpoint breakpoint = Breakpoints.add(display, kind.criterion(), 1);
    Session session = Debugging.launch(display);
    Machine first = command(session, RESUME);
    assertTrue(kind.there().test(first), "stopped at " + first.moment());
    assertArrayEquals(new Object[] {breakpoint}, Debugging.thread(session).getBreakpoints());
    assertEquals("Breakpoint: " + kind, Debugging.thread(session).getName());

    command(session, RESUME);
    assertEquals(Stop.Reason.END_OF_RUN, session.stop().reason());
    assertEquals(first.moment(), command(session, RESUME_BACKWARDS).moment());
    assertEquals(Moment.RESET, command(session, RESUME_BACKWARDS).moment());
  }

  @Test
  void aLineWithoutACommandTogglesTheNextCommand() throws Exception {
    String text = "repeat 3\n\n  // Pause.\n  wait 5 clocks\nend\n";
    Session session = Debugging.launchScript(text);
    ITextEditor editor = (ITextEditor) Workbench.open(session.script());
    editor.selectAndReveal(text.indexOf("\n\n") + 1, 0);
    Debugging.press("org.eclipse.debug.ui.commands.ToggleBreakpoint");
    Breakpoints.at(session.script(), 4).orElseThrow().setHitCount(3);
    assertEquals(10, command(session, RESUME).clock());

    editor.selectAndReveal(text.indexOf("Pause"), 0);
    Debugging.press("org.eclipse.debug.ui.commands.ToggleBreakpoint");
    assertFalse(Breakpoints.at(session.script(), 4).isPresent());
  }

  @Test
  void changesTakeEffectDuringARun() throws Exception {
    Session session = Debugging.launchScript(Debugging.ENDLESS);
    IBreakpointManager manager = DebugPlugin.getDefault().getBreakpointManager();
    HardwareBreakpoint skipped = Breakpoints.add(session.display(), Criterion.beam(2, 3));
    manager.setEnabled(false);
    try {
      Debugging.press(RESUME);
      Wait.until("the run to pass it", () -> session.snapshot().machine().beam().frame() > 1);
    } finally {
      manager.setEnabled(true);
    }
    assertEquals(2 * 12 + 3, Debugging.await(session).beam().clockInFrame());

    long frame = session.snapshot().machine().beam().frame();
    skipped.setEnabled(false);
    Debugging.awaitSelected(session);
    Debugging.press(RESUME);
    Wait.until("the run to pass it", () -> session.snapshot().machine().beam().frame() > frame + 1);
    Breakpoints.add(session.display(), Criterion.condition("line == 7"));
    assertEquals(7 * 12, Debugging.await(session).beam().clockInFrame());
  }

  @Test
  void theDialogAddsChecksAndEdits() throws Exception {
    Session session = Debugging.launchScript("wait 5 frames\n");
    Debugging.addCondition("line == 4");
    assertEquals(48, command(session, RESUME).clock());

    IDebugView view = (IDebugView) Workbench.showView(ID_BREAKPOINT_VIEW);
    Wait.untilEquals(
        List.of("four-windows.display: line == 4"), () -> Seen.rows(ID_BREAKPOINT_VIEW));
    Object[] path = Breakpoints.of(session.display()).toArray();
    view.getViewer().setSelection(new TreeSelection(new TreePath(path)));
    var edited =
        Dialogs.answer(
            "Edit Breakpoint",
            shell -> {
              Widgets.labelled(shell, "Hit count:", Text.class).setText("3");
              Input.press(Widgets.button(shell, "OK"));
            });
    Debugging.press("org.beamstep.debug.ui.editBreakpoint");
    edited.join();
    Wait.untilEquals(
        List.of("four-windows.display: line == 4 [hit 3]"), () -> Seen.rows(ID_BREAKPOINT_VIEW));
    assertEquals(2 * 132 + 48, command(session, RESUME).clock());
  }

  @Test
  void breakpointsAreSavedWithTheirProject() throws Exception {
    TestProject project = TestProject.create("p");
    IFile display = project.conformance("four-windows");
    Criterion criterion = Criterion.in(Kind.REFUSED, new Rect(1, 2, 3, 4));
    Breakpoints.add(display, criterion, 5);
    Breakpoints.addLine(project.file("four-windows.scan"), 4);

    project.project().close(null);
    Wait.until("the breakpoints to go", () -> Breakpoints.of(display).isEmpty());
    project.project().open(null);
    Wait.until("the breakpoints to return", () -> !Breakpoints.of(display).isEmpty());
    assertEquals(criterion, Breakpoints.of(display).get(0).criterion());
    assertEquals(5, Breakpoints.of(display).get(0).hitCount());
    assertTrue(Breakpoints.at(project.file("four-windows.scan"), 4).isPresent());
  }

  private static boolean dropsTheFirstLine(Machine machine) {
    Machine next = new Machine(machine);
    next.tick();
    return Signal.DROPPED_LINES.read(machine) == 0 && Signal.DROPPED_LINES.read(next) > 0;
  }
}
