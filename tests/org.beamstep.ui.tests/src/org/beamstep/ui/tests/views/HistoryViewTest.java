package org.beamstep.ui.tests.views;

import static org.beamstep.ui.tests.views.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beamstep.base.Numbers;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.Machine;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.write.Outcome;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.views.Legend;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

@UiTest
class HistoryViewTest {
  @Test
  void listsEveryWriteAndTravelsToOne() throws Exception {
    Session session = Runs.conformance("xor-escape", 8);
    Table table = Shown.history(2, 2);
    List<String> rows = Shown.rows(table);

    assertEquals(5, rows.size());
    assertContains(
        "|5: fill 0 0 2 2 3|w2|9|11|2 (xor)|escape: 2 is below MIN 8 and belongs to w0",
        () -> rows.get(3));
    assertContains("|protected: 2 is below MIN 8", () -> rows.get(4));

    Shown.doubleClick(table, 3);
    assertEquals(Outcome.ESCAPE, Runs.shown(session).lane(0).outcome());
    assertContains("|in this clock, escape", () -> Shown.rows(table).get(3));
    assertContains(
        "holds 9 and belongs to w2; 3 writes",
        Widgets.find(Shown.view("pixelHistory"), Link.class)::getText);
  }

  @Test
  void aLongerStatusLeavesThePictureInPlaceForASecondClick() throws Exception {
    Runs.conformance("four-windows", 0);
    Legend status = Widgets.find(Shown.view("buffer"), Legend.class);
    boolean[] painted = {false};
    status.addListener(SWT.Paint, event -> painted[0] = true);
    status.redraw();
    Wait.until("the status", () -> painted[0]);
    int height = status.getSize().y;

    long clicked = System.nanoTime() / 1_000_000;
    Shown.click(Shown.canvas("buffer"), 0, 0);
    status.show("a reason that takes several rows ".repeat(20));
    Wait.until("room for it", () -> status.getSize().y > 3 * height);
    long waited = System.nanoTime() / 1_000_000 - clicked;
    assertTrue(waited >= status.getDisplay().getDoubleClickTime(), waited + " ms");
  }

  @Test
  void growsStepByStepToWhatOneReplayGives() throws Exception {
    Session session = Runs.conformance("xor-escape", 0);
    Table table = Shown.history(2, 2);
    for (int clock = 7; clock < 260; clock += 7) {
      Runs.toClock(session, clock);
    }
    List<String> grown = Shown.rows(table);

    Shown.history(0, 0);
    assertEquals(grown, Shown.rows(Shown.history(2, 2)));
    assertEquals(6, grown.size());
  }

  @Test
  void anEditReplacesTheFuture() throws Exception {
    Session session = Runs.conformance("xor-escape", 8);
    Table table = Shown.history(2, 2);
    Shown.rows(table);
    Shown.doubleClick(table, 3);
    Runs.shown(session);
    session.edit(new Setting.Location(2, 2, 30));
    Runs.shown(session);

    List<String> rows = Shown.rows(table);
    assertEquals(5, rows.size());
    assertContains("|30||changed from the debugger", () -> rows.get(3));
    assertContains("in this clock, protected: 30 is above MAX 11", () -> rows.get(4));
  }

  @Test
  void followsAScreenDotOutToThePins() throws Exception {
    Session session = Runs.conformance("text-80x25", 0);
    Machine machine = Runs.toClock(session, 2 * session.program().spec().timing().frameClocks());
    ZoomCanvas screen = Shown.canvas("screen");
    screen.selectCell(19, 14);
    Shown.choose(screen, "Show History of Dot (19,14)");

    String legend =
        "Way out: address 82 of memory; value " + machine.buffer().get(2, 1) + "; glyph row 2 is ";
    assertContains(legend, () -> Shown.legends("pixelHistory"));
    assertContains(
        Numbers.formatRgb(machine.screen().rgb(19, 14)), () -> Shown.legends("pixelHistory"));
  }

  @Test
  void aSlowReplayCanBeCancelledAndTriedAgain() throws Exception {
    Runs.conformance("four-windows", 5);
    Control view = Shown.view("pixelHistory");
    Link message = Widgets.find(view, Link.class);
    Job.getJobManager().suspend();
    try {
      Shown.enter(Widgets.find(view, Text.class), "4,3");
      assertContains("<a>Cancel</a>", message::getText);
      message.notifyListeners(SWT.Selection, new Event());
    } finally {
      Job.getJobManager().resume();
    }
    assertEquals(List.of(), Shown.rows(Widgets.find(view, Table.class)));
    assertContains("Cancelled", message::getText);

    message.notifyListeners(SWT.Selection, new Event());
    assertContains("(4,3) holds 18", message::getText);
  }

  @Test
  void theVerdictStaysWithinTheViewAndIsWholeInTheHover() throws Exception {
    Runs.conformance("xor-escape", 8);
    Table table = Shown.history(2, 2);
    Shown.rows(table);

    var verdict = table.getItem(4).getBounds(table.getColumnCount() - 1);
    assertTrue(
        verdict.width > 60 && verdict.x + verdict.width <= table.getSize().x, verdict.toString());
    table.showItem(table.getItem(4));
    Wait.drain();
    Input.move(table, 20, table.getItem(4).getBounds(0).y + 5);
    assertContains("protected: 2 is below MIN 8", () -> "" + table.getToolTipText());
  }

  @Test
  void takesATypedPlaceAndRefusesOneOutside() throws Exception {
    Runs.conformance("four-windows", 5);
    Control view = Shown.view("pixelHistory");
    Link message = Widgets.find(view, Link.class);
    Shown.enter(Widgets.find(view, Text.class), "(4, 0x3)");
    assertContains("(4,3) holds 18", message::getText);

    Shown.enter(Widgets.find(view, Text.class), "8,0");
    assertEquals("Type x,y from 0,0 to 7,7.", message.getText());
    assertEquals(List.of(), Shown.rows(Widgets.find(view, Table.class)));
  }
}
