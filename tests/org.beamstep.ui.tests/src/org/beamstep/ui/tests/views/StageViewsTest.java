package org.beamstep.ui.tests.views;

import static org.beamstep.ui.tests.views.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashSet;
import java.util.Set;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.Machine;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.sim.script.Setting;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.tests.support.Dialogs;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.Pixels;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.views.Words;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The views of single stages: Data Path, Palette and Panel. */
@UiTest
class StageViewsTest {
  @Test
  void dataPathLightsTheWayOfEachLane() throws Exception {
    String elements =
        """
        <timing pixelClockHz="1000" hActive="4" hSync="1" vActive="2"/>
        <buffer lanes="4"/>
        <window name="low" width="4" height="2" max="3"/>
        <window name="high" x="1" width="1" height="2" min="4" max="7"/>
        """;
    Runs.at(Runs.written(elements, "init\nfill 0 0 3 1 2"), 2);
    Control diagram = Shown.named("dataPath", "Data path");
    Control lanes = Shown.named("dataPath", "Lanes");
    int refusal = Rgb.of(Theme.of(diagram).warning());
    assertEquals("(0,0) written: 0 is within 0..3", Shown.legends("dataPath"));
    assertEquals(0, Pixels.of(diagram).count(refusal));

    Input.key(lanes, SWT.ARROW_RIGHT);
    assertEquals(
        "(1,0) protected: 4 is above MAX 3 and belongs to high", Shown.legends("dataPath"));
    assertTrue(Pixels.of(diagram).count(refusal) > 100);

    Input.key(lanes, SWT.ARROW_RIGHT);
    Input.key(lanes, SWT.ARROW_RIGHT);
    assertEquals("This lane writes nothing in this beat", Shown.legends("dataPath"));
  }

  @Test
  void paletteNamesOwnersAndTakesAnEdit() throws Exception {
    Runs.conformance("four-windows", 4);
    Control entries = Shown.named("palette", "Palette entries");
    for (int i = 0; i < 9; i++) {
      Input.key(entries, SWT.ARROW_RIGHT);
    }
    var answered =
        Dialogs.answer(
            "Change Palette Entry",
            shell -> {
              Widgets.find(shell, Text.class).setText("#123456");
              Input.press(Widgets.button(shell, "OK"));
            });
    Shown.choose(entries, "Change Entry 9");
    answered.get();

    assertContains("Entry 9 is #103455 and belongs to w2", () -> Shown.legends("palette"));
    assertTrue(Pixels.of(entries).count(0x103455) > 20);
    assertTrue(Pixels.of(Shown.canvas("buffer")).count(0x103455) > 20);
  }

  @Test
  void paletteTracesDacBitsAndRampsInDirectColor() throws Exception {
    String elements =
        """
        <timing pixelClockHz="1000" hActive="4" hSync="1" vActive="2"/>
        <color mode="rgb565"/>
        """;
    Session session = Runs.at(Runs.written(elements, "wait 1 frame"), 0);
    Control wiring = Shown.named("palette", "Sources of the DAC inputs");
    Set<String> sources = hovers(wiring, 36);
    assertTrue(
        sources.contains("Bit 7 of the red DAC comes from bit 15 of the cell"), sources.toString());
    assertTrue(sources.contains("Bit 2 of the red DAC comes from red bit 2 of palette entry 0"));

    Control ramps = Shown.named("palette", "Ramps of the three channels");
    assertTrue(hovers(ramps, 36).contains("Level 31 of blue gives 255, #0000FF"));
    session.edit(new Setting.PaletteEntry(31, 0x000010));
    Runs.shown(session);
    assertTrue(hovers(ramps, 36).contains("Level 31 of blue gives 16, #000010"));

    assertFalse(Runs.toClock(session, 4).scan().de());
    assertTrue(hovers(wiring, 36).contains("Bit 7 of the red DAC comes from bit 15 of the cell"));
  }

  @Test
  void panelTellsWhyEachLineWasSentAndHowLongWritesWaited() throws Exception {
    Session session = Runs.conformance("panel", 7);
    Machine machine = session.snapshot().machine();
    RewriteScheduler panel = machine.scan().panel();
    Control plot = Shown.named("panel", "Lines sent in each period");
    String periods = hovers(plot, 12).toString();
    assertContains("line 20, from the FIFO after a write", () -> periods);
    assertContains("next in the refresh", () -> periods);
    assertContains("idle, since the FIFO is empty", () -> periods);

    String figures = hovers(Shown.named("panel", "Panel figures"), 8).toString();
    String worst =
        Words.time(panel.log().report(machine.clock()).worstLatency(), machine.spec().timing());
    assertContains("Write to shown, worst: " + worst, () -> figures);
    assertContains("Dropped offers: 3", () -> figures);

    Input.key(plot, SWT.ARROW_LEFT);
    assertEquals((machine.clock() / 36 - 1) * 36, Runs.shown(session).clock());
  }

  @Test
  void panelSaysWhenThereIsNone() throws Exception {
    Runs.conformance("four-windows", 0);
    assertContains(
        "has no partial-rewrite panel", Widgets.find(Shown.view("panel"), Label.class)::getText);
  }

  private static Set<String> hovers(Control control, int y) {
    Set<String> texts = new LinkedHashSet<>();
    for (int x = 0; x < control.getSize().x; x += 2) {
      Input.hover(control, x, y);
      texts.add(control.getToolTipText());
    }
    return texts;
  }
}
