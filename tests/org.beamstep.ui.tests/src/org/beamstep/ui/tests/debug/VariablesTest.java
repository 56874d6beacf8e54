package org.beamstep.ui.tests.debug;

import static org.beamstep.ui.tests.debug.Debugging.BACK_CLOCK;
import static org.beamstep.ui.tests.debug.Debugging.STEP_INTO;
import static org.beamstep.ui.tests.debug.Debugging.STEP_OVER;
import static org.beamstep.ui.tests.debug.Debugging.command;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_EXPRESSION_VIEW;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_VARIABLE_VIEW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.Machine;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.write.AluOp;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IExpressionManager;
import org.eclipse.debug.core.model.IWatchExpression;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@UiTest
class VariablesTest {
  private Session session;

  /** On a write of w2 to (4,3), which w3 owns. */
  @BeforeEach
  void stopOnARefusedWrite() throws Exception {
    session = Debugging.launchScript("init\nwindow w2\nfill 2 1 1 1 2\n");
    command(session, STEP_OVER);
    command(session, STEP_OVER);
  }

  @Test
  void showsTheComparatorWithoutExpandingAndMarksChanges() throws Exception {
    Map.of(
            "window", "w2", "min", "8", "max", "11", "old", "18", "geMin", "1", "leMax", "0",
            "bypass", "0", "alu", "copy")
        .forEach(
            (name, value) -> Wait.untilEquals(value, () -> Seen.value(ID_VARIABLE_VIEW, name)));
    assertTrue(Seen.variable(session, "min").hasValueChanged());
    assertFalse(Seen.variable(session, "alu").hasValueChanged());
  }

  @Test
  void anEditStartsANewFutureAndLeavesThePast() throws Exception {
    assertEquals(18, command(session, STEP_INTO).buffer().get(4, 3));
    command(session, BACK_CLOCK);
    set("max", "0x13");
    set("alu", "OR");
    Wait.untilEquals("1", () -> Seen.value(ID_VARIABLE_VIEW, "leMax"));
    assertEquals(18 | 10, command(session, STEP_INTO).buffer().get(4, 3));

    assertEquals(19, command(session, BACK_CLOCK).port().comparator().max());
    Machine earlier = command(session, BACK_CLOCK);
    assertEquals(AluOp.COPY, earlier.port().alu());
    command(session, STEP_INTO);
    set("old", "min + 1");
    assertEquals(9, Debugging.await(session).buffer().get(4, 3));
  }

  @Test
  void editsRightAfterAJourneyAreMadeAtItsGoal() {
    session.travelTo(1000);
    session.travelTo(5000);
    session.edit(new Setting.Bypass(true));
    session.edit(new Setting.Alu(AluOp.XOR));
    Debugging.await(session);
    assertEquals(
        List.of(5000L, 5000L),
        session.snapshot().edits().stream().map(edit -> edit.moment().clock()).toList());
  }

  @Test
  void aBadEditSaysWhatWouldDo() {
    assertEquals(
        "300 does not fit a cell of 8 bits; use 0..255",
        assertThrows(DebugException.class, () -> set("min", "300")).getMessage());
    assertTrue(
        assertThrows(DebugException.class, () -> set("alu", "nand")).getMessage().contains("xor"));
    assertThrows(DebugException.class, () -> set("clock", "1"));
    assertTrue(session.snapshot().edits().isEmpty());
  }

  @Test
  void expressionsFollowTheSteps() throws Exception {
    IExpressionManager manager = DebugPlugin.getDefault().getExpressionManager();
    IWatchExpression wrong = manager.newWatchExpression("olt > max");
    manager.addExpression(manager.newWatchExpression("old > max"));
    manager.addExpression(wrong);
    try {
      Workbench.showView(ID_EXPRESSION_VIEW);
      Wait.untilEquals("1", () -> Seen.value(ID_EXPRESSION_VIEW, "\"old > max\""));
      Wait.until("the misspelling to be reported", wrong::hasErrors);
      assertTrue(wrong.getErrorMessages()[0].contains("old"));
      command(session, STEP_INTO);
      Wait.untilEquals("0", () -> Seen.value(ID_EXPRESSION_VIEW, "\"old > max\""));
    } finally {
      manager.removeExpressions(manager.getExpressions());
    }
  }

  private void set(String name, String text) throws Exception {
    Seen.variable(session, name).setValue(text);
    Debugging.await(session);
  }
}
