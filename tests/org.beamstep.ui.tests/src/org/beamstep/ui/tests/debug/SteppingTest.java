package org.beamstep.ui.tests.debug;

import static org.beamstep.ui.tests.debug.Debugging.BACK_CLOCK;
import static org.beamstep.ui.tests.debug.Debugging.BACK_COMMAND;
import static org.beamstep.ui.tests.debug.Debugging.BACK_FRAME;
import static org.beamstep.ui.tests.debug.Debugging.BACK_LINE;
import static org.beamstep.ui.tests.debug.Debugging.BACK_LOOP;
import static org.beamstep.ui.tests.debug.Debugging.RESUME;
import static org.beamstep.ui.tests.debug.Debugging.RESUME_BACKWARDS;
import static org.beamstep.ui.tests.debug.Debugging.STEP_FRAME;
import static org.beamstep.ui.tests.debug.Debugging.STEP_INTO;
import static org.beamstep.ui.tests.debug.Debugging.STEP_LINE;
import static org.beamstep.ui.tests.debug.Debugging.STEP_OVER;
import static org.beamstep.ui.tests.debug.Debugging.STEP_RETURN;
import static org.beamstep.ui.tests.debug.Debugging.command;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_DEBUG_VIEW;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_VARIABLE_VIEW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.Moment;
import org.beamstep.sim.timeline.Step;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** The raster is 12 clocks by 11 lines. */
@UiTest
class SteppingTest {
  private static final String LOOPS =
      """
      window w0
      repeat 2
        repeat 3
          wait 5 clocks
        end
      end
      // Done.
      alu xor
      """;

  @Test
  void clockLineAndFrameStepsGoBothWays() throws Exception {
    Session session = Debugging.launchScript("init\n");
    assertEquals(Moment.RESET, command(session, BACK_CLOCK).moment());
    assertEquals(1, command(session, STEP_INTO).clock());
    assertEquals(12, command(session, STEP_LINE).clock());
    assertEquals(132, command(session, STEP_FRAME).clock());
    assertEquals(264, command(session, STEP_FRAME).clock());
    assertEquals(263, command(session, BACK_CLOCK).clock());
    Wait.until("the beam", () -> Seen.rows(ID_DEBUG_VIEW).contains("frame 1, line 10, dot 11"));
    assertEquals(252, command(session, BACK_LINE).clock());
    assertEquals(132, command(session, BACK_FRAME).clock());
    Wait.untilEquals("132", () -> Seen.value(ID_VARIABLE_VIEW, "clock"));
    assertEquals(Moment.RESET, command(session, RESUME_BACKWARDS).moment());
  }

  @Test
  void loopsAreFramesThatCanBeLeftBothWays() throws Exception {
    Session session = Debugging.launchScript(LOOPS);
    for (int i = 0; i < 5; i++) {
      command(session, STEP_OVER);
    }
    List<String> stack =
        List.of("4: wait 5 clocks", "3: repeat 3 (pass 2)", "2: repeat 2 (pass 1)");
    assertEquals(stack, Seen.frames(session));
    Wait.until("the frames", () -> Seen.rows(ID_DEBUG_VIEW).containsAll(stack));
    Wait.untilEquals(List.of(4), Seen::currentLines);

    assertEquals(16, command(session, STEP_RETURN).clock());
    Wait.untilEquals(List.of(6), Seen::currentLines);
    assertEquals(31, command(session, STEP_RETURN).clock());
    Wait.untilEquals(List.of(8), Seen::currentLines);
    assertEquals(6, command(session, BACK_COMMAND).sequencer().line());
    assertEquals(1, command(session, BACK_LOOP).clock());
    Wait.untilEquals(List.of(2), Seen::currentLines);
  }

  @Test
  void runsToTheCommandBelowTheCaret() throws Exception {
    Session session = Debugging.launchScript(LOOPS);
    Wait.untilEquals(List.of(1), Seen::currentLines);
    ITextEditor editor = (ITextEditor) Workbench.open(session.script());
    editor.selectAndReveal(LOOPS.indexOf("// Done"), 0);
    assertEquals(8, command(session, "org.eclipse.debug.ui.commands.RunToLine").sequencer().line());
  }

  @Test
  void theRunsEndSuspendsAndStepsGoOnFromThere() throws Exception {
    Session session = Debugging.launchScript("window w1\n");
    assertEquals(264, command(session, RESUME).clock());
    Wait.until("the end", () -> Seen.rows(ID_DEBUG_VIEW).contains("Suspended at the run's end"));
    Wait.untilEquals(List.of(), Seen::currentLines);
    assertEquals(265, command(session, STEP_OVER).clock());
    assertEquals(264, command(session, BACK_CLOCK).clock());
  }

  @Test
  void aFailedExpectSuspendsAndSaysWhy() throws Exception {
    Session session = Debugging.launchScript("init\nexpect pixel 0 0 0\nexpect pixel 3 3 10\n");
    command(session, RESUME);
    Wait.untilEquals(List.of(3), Seen::currentLines);
    String why = "expected (3,3) to hold 10, but it holds 9";
    Wait.until("the reason", () -> Seen.rows(ID_DEBUG_VIEW).contains("Failed: " + why));
    Wait.untilEquals(why, () -> Seen.value(ID_VARIABLE_VIEW, "expect"));
  }

  @Test
  void anEndlessRunIgnoresStepsAndAnswersSuspendAndTerminate() throws Exception {
    Session session = Debugging.launchScript(Debugging.ENDLESS);
    Debugging.press(RESUME);
    Wait.until("a running thread", () -> Seen.rows(ID_DEBUG_VIEW).contains("Running"));
    session.stepBack(Step.LOOP);
    Debugging.press(Debugging.SUSPEND);
    assertTrue(Debugging.await(session).clock() > 0, "a step during the run was kept for later");
    Debugging.awaitSelected(session);

    Debugging.press(RESUME);
    Wait.until("a running thread", () -> Seen.rows(ID_DEBUG_VIEW).contains("Running"));
    Debugging.press(Debugging.TERMINATE);
    Wait.untilEquals(Session.State.TERMINATED, session::state);
    assertNull(session.snapshot());
  }
}
