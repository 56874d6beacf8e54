package org.beamstep.ui.tests.views;

import static org.beamstep.ui.tests.views.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.beamstep.debug.breakpoints.Breakpoints;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.write.Lane;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.tests.support.Dialogs;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.Pixels;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

@UiTest
class BufferViewTest {
  @Test
  void paintsWhatTheComparatorDidAndForgetsItOnTheWayBack() throws Exception {
    Session session = Runs.conformance("four-windows", 4);
    long beforeFill = session.snapshot().machine().clock();
    Runs.toLine(session, 5);

    PaintedBuffer painted = PaintedBuffer.read();
    assertEquals(55, painted.hatched());
    assertEquals(9, painted.written());
    assertEquals(painted.hatchedCells(), painted.refusedCells());
    assertTrue(painted.writtenCells().contains(new Point(3, 3)));
    assertContains("55 protected; 9 written; 55 refused; 0 escaped", () -> Shown.legends("buffer"));

    Runs.toClock(session, beforeFill + 8);
    assertEquals(8, PaintedBuffer.read().refused());
    assertEquals(0, PaintedBuffer.read().written());
  }

  @Test
  void givesTheReasonToPointerAndKeyboard() throws Exception {
    Runs.conformance("four-windows", 4);
    ZoomCanvas canvas = Shown.canvas("buffer");
    String reason = "(4,3) holds 18, above MAX 11: protected, belongs to w3";

    Shown.hover(canvas, 4, 3);
    assertContains(reason, canvas::getToolTipText);

    Shown.click(canvas, 3, 3);
    Input.key(canvas, SWT.ARROW_RIGHT);
    assertContains(reason, () -> Shown.legends("buffer"));
  }

  @Test
  void previewsAnotherWindowWithoutChangingTheRegisters() throws Exception {
    Session session = Runs.conformance("four-windows", 4);
    Input.choose(Widgets.find(Shown.view("buffer"), Combo.class), "w3 12..19");

    assertEquals(64 - 4 * 5, PaintedBuffer.read().hatched());
    assertEquals(11, session.snapshot().machine().port().comparator().max());
  }

  @Test
  void keepsEscapesMarkedAfterTheirCommand() throws Exception {
    Runs.conformance("xor-escape", 8);

    PaintedBuffer painted = PaintedBuffer.read();
    assertEquals(
        Set.of(new Point(2, 2), new Point(3, 2), new Point(2, 3), new Point(3, 3)),
        painted.escapedCells());
    assertEquals(painted.escapedCells(), painted.refusedCells());
  }

  @Test
  void showsOneEscapeInA4kBuffer() throws Exception {
    String elements =
        """
        <timing pixelClockHz="594000000" hActive="3840" hSync="560" vActive="2160" vSync="90"/>
        <window name="all" width="3840" height="2160" max="3"/>
        """;
    Session session =
        Runs.at(Runs.written(elements, "alu subtract\nfill 1917 1033 1 1 1\nwait 1 clock"), 2);
    ZoomCanvas canvas = Shown.canvas("buffer");
    assertEquals(0, Pixels.of(canvas).count(PaintedBuffer.ESCAPED));

    Runs.toLine(session, 3);
    assertTrue(Pixels.of(canvas).count(PaintedBuffer.ESCAPED) > 50);
    assertContains("1 protected; 1 written; 0 refused; 1 escaped", () -> Shown.legends("buffer"));
  }

  @Test
  void zoomsAtThePointerAndPans() throws Exception {
    Runs.at(TestProject.create("p").example("desktop"), 0);
    ZoomCanvas canvas = Shown.canvas("buffer");
    Projection fitted = canvas.projection();
    int x = fitted.x(300.5);
    int y = fitted.y(240.5);
    for (int i = 0; i < 30; i++) {
      Event wheel = new Event();
      wheel.x = x;
      wheel.y = y;
      wheel.count = 3;
      canvas.notifyListeners(SWT.MouseVerticalWheel, wheel);
    }
    Projection near = canvas.projection();
    assertTrue(near.cellSize() > 40);
    assertEquals(fitted.row(y), near.row(y), 1);

    Input.drag(canvas, 200, 200, 100, 150);
    assertEquals(near.left() - 100, canvas.projection().left());
    Input.key(canvas, '0');
    assertEquals(fitted, canvas.projection());
  }

  @Test
  void setsBreakpointsAndValuesFromItsMenu() throws Exception {
    Session session = Runs.conformance("four-windows", 4);
    ZoomCanvas canvas = Shown.canvas("buffer");
    Shown.click(canvas, 4, 3);
    Shown.choose(canvas, "Break When (4,3) Is Refused");
    session.resume();
    Lane lane = Runs.shown(session).lane(0);
    assertEquals(new Point(4, 3), new Point(lane.x(), lane.y()));
    Shown.choose(canvas, "Break When (4,3) Is Refused");
    assertEquals(List.of(), Breakpoints.of(session.display()));

    var answered =
        Dialogs.answer(
            "Change Value",
            shell -> {
              Text text = Widgets.find(shell, Text.class);
              text.setText("256");
              assertFalse(Widgets.button(shell, "OK").isEnabled());
              text.setText("0x9");
              Input.press(Widgets.button(shell, "OK"));
            });
    Shown.choose(canvas, "Change Value");
    answered.get();
    assertContains("(4,3) holds 9, within 8..11", () -> Shown.legends("buffer"));
    assertEquals(54, PaintedBuffer.read().hatched());
  }

  @Test
  void followsALocationIntoAMemory() throws Exception {
    Runs.conformance("virtual-screen", 4);
    ZoomCanvas canvas = Shown.canvas("buffer");
    canvas.selectCell(50, 2);
    Input.choose(Widgets.labelled(Shown.view("buffer"), "Show:", Combo.class), "Memory second");

    assertEquals(24, canvas.projection().rows());
    assertEquals(new Point(18, 2), canvas.selectedCell());
    Shown.hover(canvas, 2, 14);
    assertContains("(50,2) holds 3", canvas::getToolTipText);
    assertContains(
        "Address 82 of second, region CD\nAddress 450 of second, region DE",
        canvas::getToolTipText);
  }

  @Test
  void smallRefusedCellsShowOnAWindowOfTheMarksOwnColor() throws Exception {
    String elements =
        """
        <timing pixelClockHz="1000" hActive="400" hSync="1" vActive="300"/>
        <color><entry index="1" rgb="#E8962E"/></color>
        <window name="back" width="400" height="300" min="0" max="0"/>
        <window name="front" x="100" y="100" width="200" height="100" min="1" max="1"/>
        """;
    String script = "init\nwindow back\nfill 0 0 400 300 0\nwait 1 frame\n";
    Session session = Runs.at(Runs.written(elements, script), 3);
    int before = Pixels.of(Shown.canvas("buffer")).count(0x14171C);
    Runs.toLine(session, 4);

    assertTrue(Pixels.of(Shown.canvas("buffer")).count(0x14171C) > before + 1000);
  }

  @Test
  void arrowKeysScrollTheViewport() throws Exception {
    Session session = Runs.conformance("virtual-screen", 4);
    ZoomCanvas canvas = Shown.canvas("buffer");
    for (int key : new int[] {SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.ARROW_LEFT}) {
      Input.key(canvas, key);
    }

    assertEquals(2, Runs.shown(session).scan().scroll().pending().bounds().x());
    assertContains("Next frame: viewport at (2,0)", () -> Shown.legends("buffer"));
  }
}
