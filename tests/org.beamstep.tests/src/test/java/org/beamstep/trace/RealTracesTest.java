package org.beamstep.trace;

import static org.beamstep.trace.DiagnosisTest.assertFindings;
import static org.beamstep.trace.DiagnosisTest.assertNote;
import static org.beamstep.trace.Rig.FRAME;
import static org.beamstep.trace.Rig.LINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.beamstep.base.InputException;
import org.beamstep.io.load.Programs;
import org.beamstep.testing.Repo;
import org.beamstep.trace.compare.Comparison;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a testbench does to a right design must not spoil the match, nor make one up. */
class RealTracesTest {
  @TempDir Path folder;
  private Rig rig;

  @BeforeEach
  void setUp() throws Exception {
    rig = new Rig(folder, Rig.program(folder, Rig.TIMING, ""), 3);
  }

  @Test
  void anyStartAndEnd() throws Exception {
    for (int start = 0; start < FRAME; start += 7) {
      setUp();
      rig.cut(start, 3 * FRAME - start / 2);
      // A trace that starts in vertical blanking has nothing left of frame 0.
      assertFindings(start < 11 * LINE + 16 ? rig.compare() : rig.compareSettled());
      if (start > 0) {
        assertFindings(rig.compareSettled());
      }
    }
  }

  @Test
  void aResetThatIsNotDumped() throws Exception {
    assertNote(rig.hold(2 * FRAME).compare(), "starts 864 clocks into the trace");
    assertFindings(rig.compare());
    assertFindings(rig.compare("de=none"));
  }

  @Test
  void aResetOfEitherPolarity() throws Exception {
    rig.hold(10).set("red", 3, Rig.X).set("de", 4, 0);
    assertFindings(rig.add("rst", 1, clock -> clock > 1 && clock < 10 ? 1 : 0).compare());
    assertFindings(rig.drop("rst").add("rst_n", 1, clock -> clock < 10 ? 0 : 1).compare());
  }

  @Test
  void aSecondResetIsNotPassedOver() throws Exception {
    Comparison comparison = rig.add("reset", 1, clock -> clock == 2 * FRAME - 1 ? 1 : 0).compare();
    assertFindings(
        comparison,
        "reset comes again, which leaves 432 clocks uncompared; dump one run, or map reset to none");
  }

  @Test
  void registeredOutputsAndExactlyOneFrame() throws Exception {
    rig.hold(1).cut(0, FRAME);
    for (String pin : "hsync vsync de red green blue".split(" ")) {
      rig.set(pin, 0, 0);
    }
    assertFindings(rig.compare());
  }

  @Test
  void aClockEnable() throws Exception {
    rig.resample(IntStream.range(0, 9 * FRAME).map(clock -> clock / 3))
        .add("pix_ce", 1, clock -> clock % 3 / 2);
    assertFindings(rig.compare());
  }

  @Test
  void aClockThatIsDividedInside() throws Exception {
    assertFindings(rig.doubleClock().compare());
    assertNote(rig.compare(), "clk divided by 2");
    assertFalse(rig.compare("ce=none").match());
    assertFalse(rig.set("red", 2 * FRAME + 1, 0).compare().match(), "half a dot is wrong");
  }

  @Test
  void aPipelineThatIsNotResetIsStillCompared() throws Exception {
    rig.delay(1, "vsync")
        .hold(5)
        .add("rst", 1, clock -> clock < 3 ? 1 : 0)
        .set("de", 3, Rig.X)
        .set("de", 4, Rig.X);
    assertFindings(
        rig.compare(),
        "de is x or z for 2 clocks between reset and the first frame; reset its registers, or map reset to none",
        "vsync is 1 clock late");
  }

  @Test
  void narrowAndPackedColors() throws Exception {
    rig.add(
        "rgb",
        16,
        clock ->
            rig.at("red", clock) >> 3 << 11
                | rig.at("green", clock) >> 2 << 5
                | rig.at("blue", clock) >> 3);
    assertFindings(rig.compare("red=red[7:4]", "green=green[7:4]", "blue=blue[7:4]"));
    assertFindings(rig.drop("red", "green", "blue").compare());
    assertNote(rig.compare(), "5:6:5");
    assertFalse(rig.set("rgb", FRAME + 1, 0xFFFE).compare().match());
  }

  @Test
  void aBusDumpedBitByBit() throws Exception {
    IntStream.of(3, 0, 7, 1, 6, 2, 5, 4)
        .forEach(bit -> rig.add("red[" + bit + "]", 1, clock -> rig.at("red", clock) >> bit & 1));
    assertFindings(rig.drop("red").compare());
    assertFindings(
        rig.set("red[4]", FRAME + 1, 0).compare(),
        "dot (1,0) of frame 1 is #EFFFFF, not #FFFFFF; no other dot is wrong");
  }

  @Test
  void noDe() throws Exception {
    assertFindings(rig.drop("de").compare());
    assertNote(rig.compare(), "There is no de");
  }

  @Test
  void aMissingPinMustBeWaived() throws Exception {
    rig.drop("vsync");
    assertTrue(
        assertThrows(InputException.class, rig::compare).getMessage().contains("found no vsync"));
    assertNote(rig.compare("vsync=none"), "no vsync pin");
  }

  @Test
  void unknownsNeverMatch() throws Exception {
    assertFindings(
        rig.set("green", 0, Rig.X).compare(),
        "rgb is x or z after reset, first at frame 0, line 0, dot 0 (40 ns)");
    assertFindings(
        rig.set("green", 0, 0).set("hsync", 19, Rig.X).compare(),
        "hsync is x or z after reset, first at frame 0, line 0, dot 19 (800 ns)");
  }

  @Test
  void tooLittleNeverMatches() throws Exception {
    assertFindings(
        rig.cut(0, FRAME + 100).cut(150, FRAME + 100).compare(),
        "the trace has no whole frame in its 382 clocks; a frame takes 432, so simulate for longer");
    assertFindings(
        rig.bend("de", clock -> 0).compare(), "de is never high, so the trace has no whole frame");
    assertFindings(rig.cut(0, 0).compare(), "the trace is empty: tb.clk never rises");
  }

  @Test
  void aPanelIsComparedLineByLine() throws Exception {
    rig = new Rig(folder, Programs.load(Repo.data("conformance/panel.display"), null), 9);
    assertFindings(rig.compare());
    rig.bend("line", clock -> clock / 36 == 2 ? 7 : rig.at("line", clock));
    assertFindings(
        rig.compare(),
        "in period 2 of frame 0 (2920 ns) the trace sends line 7, but the model sends line 2; no colors after that were compared");
    assertFindings(rig.cut(6 * 1440 + 5, 9 * 1440).compareSettled());
    assertEquals(2, rig.delay(2, "hsync").compareSettled().findings().get(0).clocks());
  }
}
