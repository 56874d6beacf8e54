package org.beamstep.ui.tests.views;

import static org.beamstep.ui.tests.views.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.Machine;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.timeline.Step;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.tests.debug.Debugging;
import org.beamstep.ui.tests.debug.Seen;
import org.beamstep.ui.tests.support.Pixels;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.ui.tests.support.Workbench;
import org.beamstep.views.Legend;
import org.beamstep.views.Words;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.IDebugView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What all views share: they follow the selected session and never show an old state. */
@UiTest
class FollowingTest {
  private static final List<String> VIEWS =
      List.of(
          "buffer",
          "screen",
          "dataPath",
          "timeline",
          "signals",
          "pixelHistory",
          "palette",
          "panel");

  @Test
  void viewsFollowTheSelectedOfTwoSessions() throws Exception {
    Session first = Runs.conformance("four-windows", 5);
    Session second = Runs.conformance("xor-escape", 6);
    Wait.untilEquals(List.of(6), Seen::currentLines);
    // Eclipse selects the frame a moment after a step, which would undo the click below.
    Debugging.settle();
    assertContains("4 escaped", () -> Shown.legends("buffer"));

    IDebugView debug = (IDebugView) Workbench.showView(IDebugUIConstants.ID_DEBUG_VIEW);
    Tree launches = (Tree) debug.getViewer().getControl();
    Event click = new Event();
    click.item = launches.getItem(0);
    launches.setSelection(launches.getItem(0));
    launches.notifyListeners(SWT.Selection, click);
    assertContains("55 refused; 0 escaped", () -> Shown.legends("buffer"));

    first.terminate();
    assertContains("4 escaped", () -> Shown.legends("buffer"));
    second.terminate();
    for (String view : VIEWS) {
      assertContains("Debug As", Widgets.find(Shown.view(view), Label.class)::getText);
    }
  }

  @Test
  void viewsMoveWhileItRunsAndEndWhereItSuspends() throws Exception {
    TestProject project = TestProject.create("speed");
    project.copy("tests/data/speed/busy.scan");
    Session session = Runs.at(project.copy("tests/data/speed/busy.display"), 0);
    Legend screen = Widgets.find(Shown.view("screen"), Legend.class);
    Link history = Widgets.find(Shown.view("pixelHistory"), Link.class);
    session.explain(5, 5);
    session.resume();
    Wait.until("the beam to leave frame 0", () -> !screen.text().startsWith("frame 0,"));
    assertContains("when the session suspends", history::getText);

    session.suspend();
    Machine machine = Runs.shown(session);
    assertContains(Words.beam(machine.clock(), machine.spec().timing()), screen::text);
    assertContains("(5,5) holds " + machine.buffer().get(5, 5), history::getText);
  }

  @ParameterizedTest
  @ValueSource(strings = {"desktop", "text-terminal", "direct-color", "virtual-screen", "panel"})
  void aPictureThatWasKeptEqualsOneThatIsPaintedAfresh(String example) throws Exception {
    Session session = Runs.at(TestProject.create("kept").example(example), 0);
    List<ZoomCanvas> canvases = List.of(Shown.canvas("buffer"), Shown.canvas("screen"));
    List<Runnable> moves =
        List.of(
            () -> session.step(Step.COMMAND),
            () -> session.step(Step.LINE),
            () -> session.step(Step.FRAME),
            () -> session.edit(new Setting.PaletteEntry(0, 0xFF00FF)),
            () -> session.stepBack(Step.LINE));
    for (Runnable move : moves) {
      move.run();
      Runs.shown(session);
      for (ZoomCanvas canvas : canvases) {
        Shown.laidOut(canvas);
        byte[] kept = Pixels.of(canvas).data().data;
        canvas.zoom(2);
        Pixels.of(canvas);
        canvas.fit();
        assertArrayEquals(Pixels.of(canvas).data().data, kept, canvas.title());
      }
    }
  }

  @Test
  void aHiddenViewCatchesUp() throws Exception {
    Session session = Runs.conformance("four-windows", 0);
    assertContains("the scan reads entry 0", () -> Shown.legends("palette"));
    Shown.view("signals");
    Runs.toClock(session, 9);
    assertContains("blanking: no entry is read", () -> Shown.legends("palette"));
  }

  /** A failure while painting is logged, and so fails the test. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "desktop",
        "direct-color",
        "panel",
        "shaped-windows",
        "text-terminal",
        "virtual-screen"
      })
  void everyViewPaintsEveryExample(String example) throws Exception {
    Session session = Runs.at(TestProject.create("p").example(example), 0);
    Runs.toClock(session, session.program().spec().timing().frameClocks() * 5 / 4);
    session.explain(30, 30);
    for (String view : VIEWS) {
      for (PaintedCanvas canvas : Widgets.all(Shown.view(view), PaintedCanvas.class)) {
        Pixels pixels = Pixels.of(canvas);
        assertTrue(
            pixels.count(pixels.rgb(0, 0)) < pixels.data().width * pixels.data().height,
            view + " is blank");
      }
    }
    ZoomCanvas buffer = Shown.canvas("buffer");
    while (buffer.projection().cellSize() < 64) {
      buffer.zoom(2.5);
      assertNotNull(Pixels.of(buffer));
    }
  }
}
