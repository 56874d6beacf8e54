package org.beamstep.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.beamstep.debug.breakpoints.Breakpoints;
import org.beamstep.debug.session.Session;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.views.PaintedBuffer;
import org.junit.jupiter.api.Test;

/** The worked example of JPH0532769B2, from the launch to the pixels of the Display Buffer view. */
@UiTest
class FourWindowsTest {
  @Test
  void theFillIsPaintedAs55ProtectedAnd9Written() throws Exception {
    TestProject project = TestProject.create("p");
    Session session = Debugging.launch(project.conformance("four-windows"));
    Breakpoints.addLine(session.script(), 4);

    Debugging.command(session, Debugging.RESUME);
    assertEquals(List.of("4: fill -2 -2 8 8 2"), Seen.frames(session));
    Wait.untilEquals(List.of(4), Seen::currentLines);
    Wait.untilEquals(55, () -> PaintedBuffer.read().hatched());
    assertEquals(0, PaintedBuffer.read().refused());

    Debugging.command(session, Debugging.STEP_OVER);
    Wait.untilEquals(55, () -> PaintedBuffer.read().refused());
    PaintedBuffer painted = PaintedBuffer.read();
    assertEquals(55, painted.hatched());
    assertEquals(9, painted.written());
    assertEquals(0, painted.escaped());

    Debugging.command(session, Debugging.BACK_COMMAND);
    Wait.untilEquals(0, () -> PaintedBuffer.read().refused());
  }
}
