package org.beamstep.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.write.Outcome;
import org.beamstep.ui.tests.support.Dialogs;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.Pixels;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Widgets;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

@UiTest
class TimeViewsTest {
  @Test
  void timelineTakesATypedClock() throws Exception {
    Session session = Runs.conformance("four-windows", 0);
    Text field = Widgets.find(Shown.view("timeline"), Text.class);
    for (String typed :
        List.of(
            "1,000=1000",
            "-1=999",
            "+0x10=1015",
            "2:3:4=304",
            "1:1=144",
            "1:11:0=144",
            "soon=144",
            "=144",
            "-999=0")) {
      Shown.enter(field, typed.split("=")[0]);
      assertEquals(typed, typed.split("=")[0] + "=" + Runs.shown(session).clock());
    }
    assertEquals("0", field.getText());
  }

  @Test
  void aShortTimelineGivesItsTrackTheWholeHeight() throws Exception {
    Runs.conformance("four-windows", 0);
    Control track = Shown.named("timeline", "Timeline");
    track.getParent().setSize(520, 55);
    assertEquals(55, track.getSize().y);
    assertTrue(track.getSize().x > 260);

    track.getParent().setSize(520, 120);
    assertEquals(520, track.getSize().x);
  }

  @Test
  void timelineScrubsAndFindsEscapes() throws Exception {
    Session session = Runs.conformance("xor-escape", 0);
    Runs.toClock(session, 263);
    Control timeline = Shown.named("timeline", "Timeline");
    assertTrue(Pixels.of(timeline).count(PaintedBuffer.ESCAPED) > 0);

    Input.drag(timeline, 20, 4, timeline.getSize().x / 2, 4);
    assertEquals(132, Runs.shown(session).clock(), 1);

    Input.key(timeline, SWT.HOME);
    assertEquals(0, Runs.shown(session).clock());
    Input.key(timeline, 'n');
    assertEquals(Outcome.ESCAPE, Runs.shown(session).lane(0).outcome());
  }

  @Test
  void signalsShowTheFutureAndTravelOnAClick() throws Exception {
    Session session = Runs.conformance("four-windows", 0);
    Control waves = Shown.named("signals", "Waveforms");
    int x = 164 + 8 * 30 + 15;
    Input.hover(waves, x - 30, 24);
    assertEquals("de = 1 in clock 7 (frame 0, line 0, dot 7)", waves.getToolTipText());
    Input.hover(waves, x, 24);
    assertEquals("de = 0 in clock 8 (frame 0, line 0, dot 8)", waves.getToolTipText());

    Input.click(waves, x, 24);
    assertEquals(8, Runs.shown(session).clock());
    Input.key(waves, SWT.SHIFT | SWT.ARROW_RIGHT);
    assertEquals(20, Runs.shown(session).clock());
  }

  @Test
  void signalsAreChosenAndFollowAnEdit() throws Exception {
    Session session = Runs.conformance("four-windows", 0);
    Control waves = Shown.named("signals", "Waveforms");
    var answered =
        Dialogs.answer(
            "Choose Signals",
            shell -> {
              Input.press(Widgets.button(shell, "Deselect All"));
              check(Widgets.find(shell, Tree.class), "Range comparator");
              Input.press(Widgets.button(shell, "OK"));
            });
    try {
      Shown.choose(waves, "Choose Signals");
      answered.get();
      session.edit(new Setting.Range(2, 9));
      Runs.shown(session);

      List<String> hovers = new ArrayList<>();
      for (int y = 20; y < waves.getSize().y; y += 5) {
        Input.hover(waves, 164 + 45, y);
        hovers.add(waves.getToolTipText());
      }
      assertTrue(hovers.contains("max = 9 in clock 1 (frame 0, line 0, dot 1)"), hovers.toString());
      assertFalse(hovers.toString().contains("hsync"));
    } finally {
      InstanceScope.INSTANCE.getNode("org.beamstep.views").clear();
    }
  }

  private static void check(Tree tree, String text) {
    for (TreeItem item : tree.getItems()) {
      if (item.getText().equals(text)) {
        item.setChecked(true);
        Event event = new Event();
        event.item = item;
        event.detail = SWT.CHECK;
        tree.notifyListeners(SWT.Selection, event);
      }
    }
  }
}
