package org.beamstep.ui.tests.views;

import static org.beamstep.ui.tests.views.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.beamstep.base.Rect;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.Machine;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.tests.support.Pixels;
import org.beamstep.ui.tests.support.UiTest;
import org.junit.jupiter.api.Test;

@UiTest
class ScreenViewTest {
  private static final int FRAME = 12 * 11;

  @Test
  void showsThePictureUpToTheBeam() throws Exception {
    Session session = Runs.conformance("four-windows", 0);
    Machine machine = Runs.toClock(session, 3 * FRAME + 4 * 12 + 9);
    ZoomCanvas canvas = Shown.canvas("screen");
    Projection grid = canvas.projection();
    Pixels pixels = Pixels.of(canvas);

    assertEquals(new Rect(0, 0, 12, 11), grid.grid());
    for (int x = 0; x < 8; x++) {
      assertEquals(machine.screen().rgb(x, 3), pixels.rgb(grid.x(x + 0.5), grid.y(3.3)));
    }
    assertNotEquals(
        machine.screen().rgb(5, 6),
        pixels.rgb(grid.x(5.5), grid.y(6.5)),
        "the last frame's rest is dimmed");
    assertNotEquals(
        pixels.rgb(grid.x(8.5), grid.y(0.5)),
        pixels.rgb(grid.x(9.5), grid.y(0.5)),
        "sync differs from the porch");
    assertContains("frame 3, line 4, dot 9: horizontal sync", () -> Shown.legends("screen"));
  }

  @Test
  void breaksAndTravelsFromItsMenu() throws Exception {
    Session session = Runs.conformance("four-windows", 0);
    ZoomCanvas canvas = Shown.canvas("screen");
    Shown.click(canvas, 10, 9);
    Shown.choose(canvas, "Break at Line 9, Dot 10");
    session.resume();
    assertEquals(9 * 12 + 10, Runs.shown(session).clock());

    Shown.click(canvas, 1, 2);
    Shown.choose(canvas, "Move the Beam Here");
    assertEquals(2 * 12 + 1, Runs.shown(session).clock());
  }
}
