package org.beamstep.sim;

import static org.beamstep.sim.Sample.TIMING;
import static org.beamstep.sim.Sample.TWO_WINDOWS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beamstep.base.InputException;
import org.beamstep.base.Picture;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.buffer.DisplayBuffer;
import org.beamstep.sim.panel.PanelReport;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.ScriptParser;
import org.beamstep.testing.RandomPrograms;
import org.junit.jupiter.api.Test;

class CommandsTest {
  @Test
  void moveRepaintsOnlyWhatChangesOwner() throws InputException {
    RunSummary run =
        Sample.run(
            TWO_WINDOWS,
            "init",
            "fill 0 0 8 8 3",
            "window top",
            "fill 0 0 3 3 2",
            "move top 3 2",
            "expect pixel 2 2 1",
            "expect pixel 3 2 10",
            "expect pixel 5 2 8",
            "expect pixel 6 2 3",
            "expect written 9",
            "pixels 0 0 3",
            "expect pixel 3 2 11");
    assertEquals(List.of(), run.failures());
    assertEquals(64 + 9 + 55 + 9 + 6 + 1, run.machine().port().written());
  }

  @Test
  void raiseRepaintsWhatWasHiddenAndTakesNoClockOnTop() throws InputException {
    Machine machine =
        new Machine(
            Sample.program(TWO_WINDOWS, "init", "raise top", "fill 0 0 8 8 3", "raise desktop"));
    machine.runTo(73 + 64 + 9);
    assertNull(machine.sequencer().statement());
    assertEquals(1, machine.buffer().get(2, 2));
    assertEquals(3, machine.buffer().get(1, 2));
  }

  @Property(tries = 100, seed = "6")
  void afterMovesAndRaisesTheBufferIsThatOfAFreshInit(@ForAll long seed) {
    AdapterSpec spec = RandomPrograms.of(seed).spec();
    Random random = new Random(seed);
    StringBuilder changes = new StringBuilder();
    for (int i = 0; i < 6; i++) {
      String name = spec.windows().get(random.nextInt(spec.windows().size())).name();
      changes
          .append(
              random.nextBoolean()
                  ? "raise " + name
                  : "move " + name + " " + random.nextInt(-3, 6) + " " + random.nextInt(-2, 3))
          .append('\n');
    }
    Machine moved = run(spec, "init\n" + changes);
    for (int y = 0; y < spec.buffer().height(); y++) {
      for (int x = 0; x < spec.buffer().width(); x++) {
        int expected = 0;
        for (int window : moved.layout().stacking()) {
          WindowSpec now = moved.layout().windows().get(window);
          expected = now.covers(x, y) ? now.stored(now.background()) : expected;
        }
        assertEquals(expected, moved.buffer().get(x, y));
      }
    }
  }

  @Test
  void imageTakesTheNearestOfTheWindowsColorsAsThePaletteIsNow() throws InputException {
    AdapterSpec spec =
        Sample.spec(
            TWO_WINDOWS
                + "<color><entry index='1' rgb='#FF0000'/><entry index='9' rgb='#C00000'/><entry index='10' rgb='#0000C0'/></color>");
    Picture picture = new Picture(3, 1, new int[] {0xFF0000, Picture.TRANSPARENT, 0x2020FF});
    Script script =
        ScriptParser.parse(
            "s",
            "init\nwindow top\nimage 0 0 a.png\nexpect written 2\npalette 11 #FF0000\nimage 0 1 a.png");
    RunSummary run =
        Run.of(
            new Program(spec, script, new byte[0], new char[0], Map.of("a.png", picture)),
            RunLength.UNTIL_IDLE,
            Progress.NONE);
    DisplayBuffer buffer = run.machine().buffer();
    assertEquals(
        List.of(9, 8, 10, 11),
        List.of(buffer.get(2, 2), buffer.get(3, 2), buffer.get(4, 2), buffer.get(2, 3)));
    assertEquals(List.of(), run.failures());
  }

  @Test
  void eachKindOfExpectCanFailAndSaysWhatItFound() throws InputException {
    RunSummary run =
        Sample.run(
            TWO_WINDOWS + "<color><entry index='1' rgb='#102030'/></color>",
            "init",
            "expect written 0",
            "wait frame",
            "wait vblank",
            "expect screen 0 0 #102030",
            "expect screen 0 0 #FFFFFF",
            "fill 1 2 2 1 2",
            "expect pixel 1 2 3",
            "expect written 2",
            "expect protected 0");
    assertEquals(
        List.of(
            "expected (0,0) to show #FFFFFF, but it shows #102030",
            "expected (1,2) to hold 3, but it holds 2",
            "expected 2 written, but the count is 1",
            "expected 0 protected, but the count is 1"),
        run.failures().stream().map(Verdict::message).toList());
  }

  @Test
  void aCommandClippedToNothingTakesNoClockAndResetsTheCounts() throws InputException {
    Machine machine =
        new Machine(
            Sample.program(
                TIMING,
                "fill 0 0 2 1 1",
                "fill 2147483647 2147483647 2147483647 5 1",
                "pixels -2147483648 0 1 2"));
    machine.runTo(2);
    assertNull(machine.sequencer().statement());
    assertEquals(0, machine.port().commandWritten());
  }

  @Test
  void loopsThatUseNoClockEnd() throws InputException {
    String body = "wait frame\nmove top 100 100\nexpect written 0\nfill 50 50 1 1 0\n";
    RunSummary run =
        Sample.run(
            TWO_WINDOWS,
            "move top 100 100",
            "wait frame",
            ("repeat 9223372036854775807\n" + body).repeat(64) + "end\n".repeat(64));
    assertEquals(2 * 132, run.machine().clock());
  }

  @Test
  void aLoopRunsOnAfterAPassThatUsedNoClock() throws InputException {
    assertEquals(
        3,
        Sample.run(TIMING, "repeat 3", "repeat 5", "wait line 0", "end", "pixels 0 0 1", "end")
            .machine()
            .port()
            .written());
  }

  @Test
  void thePanelReportsHowLongWritesWaited() throws InputException {
    // One beat in clock 0. Lines 0 and 1 are refreshed, then the rewrite cycle sends line 5 in
    // clock 24.
    RunSummary run =
        Sample.run(TIMING + "<panel refreshLines='2' rewriteLines='1'/>", "pixels 0 5 1");
    assertEquals(
        new PanelReport(24, 24, 144, 0),
        run.machine().scan().panel().log().report(run.machine().clock()));
  }

  @Test
  void aLineThatInitBlackedOutStaysStale() throws InputException {
    Machine machine = new Machine(Sample.program(TIMING + "<panel refreshLines='8'/>", "init"));
    machine.runTo(70);
    assertEquals(8, machine.scan().panel().log().report(70).staleLines());
    machine.runTo(70 + 9 * 12);
    assertEquals(0, machine.scan().panel().log().report(machine.clock()).staleLines());
  }

  private static Machine run(AdapterSpec spec, String script) {
    return Run.of(
            new Program(spec, ScriptParser.parse("s", script)), RunLength.UNTIL_IDLE, Progress.NONE)
        .machine();
  }
}
