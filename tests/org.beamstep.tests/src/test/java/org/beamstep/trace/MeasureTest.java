package org.beamstep.trace;

import static org.beamstep.trace.Rig.FRAME;
import static org.beamstep.trace.Rig.LINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.Program;
import org.beamstep.sim.Run;
import org.beamstep.sim.RunLength;
import org.beamstep.trace.measure.Measurement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureTest {
  @TempDir Path folder;

  @Test
  void findsTheTimingFromAnyStart() throws Exception {
    Program program = Rig.program(folder, Rig.TIMING + " vSyncPositive='true'", "");
    for (int start = 0; start < FRAME; start += 5) {
      try (Measurement measurement = new Rig(folder, program, 3).cut(start, 3 * FRAME).measure()) {
        assertEquals(program.spec().timing(), measurement.timing(), "from clock " + start);
        assertEquals(crcs(program, 3).subList(start == 0 ? 0 : 1, 3), measurement.frameCrcs());
        assertEquals(measurement.frameCrcs().get(1), measurement.picture(1).crc());
      }
    }
  }

  @Test
  void saysWhenOneFrameIsAllThereIs() throws Exception {
    Rig rig = rig(1);
    try (Measurement measurement = rig.measure()) {
      assertEquals(rig.program.spec().timing(), measurement.timing());
      assertNote(measurement, "one frame only");
    }
  }

  @Test
  void leavesOutABrokenFrameAndFindsTheNext() throws Exception {
    Rig rig =
        rig(5)
            .resample(IntStream.range(0, 5 * FRAME).filter(clock -> clock != FRAME + 2 * LINE + 3));
    try (Measurement measurement = rig.measure()) {
      assertEquals(4, measurement.frameCrcs().size());
      assertEquals(crcs(rig.program, 2).get(1), measurement.frameCrcs().get(3));
      assertNote(measurement, "Left out 1 frame");
    }
  }

  @Test
  void roundsAVsyncThatChangesWithHsync() throws Exception {
    Rig rig = rig(3).delay(-6, "vsync");
    try (Measurement measurement = rig.measure()) {
      assertEquals(rig.program.spec().timing(), measurement.timing());
      assertNote(measurement, "starts at dot 18");
    }
  }

  @Test
  void aLineCounterDoesNotMakeAPanel() throws Exception {
    Rig rig = rig(3).add("line", 8, clock -> clock % FRAME / LINE).cut(100, 3 * FRAME);
    try (Measurement measurement = rig.measure()) {
      assertEquals(crcs(rig.program, 3).subList(1, 3), measurement.frameCrcs());
    }
  }

  @Test
  void widensNarrowColors() throws Exception {
    try (Measurement measurement =
        rig(2).measure("red=red[7:4]", "green=green[7:5]", "blue=blue[7]")) {
      assertEquals(
          List.of(0x112400, 0xFFFFFF),
          List.of(measurement.picture(1).rgb(0, 0), measurement.picture(1).rgb(1, 0)));
    }
  }

  @Test
  void withoutDeOrPixelClockTakesTheNearestStandardMode() throws Exception {
    Program vga =
        Rig.program(
            folder,
            "hActive='640' hFront='16' hSync='96' hBack='48' vActive='480' vFront='10' vSync='2' vBack='33'",
            "");
    try (Measurement measurement = new Rig(folder, vga, 2).drop("de").doubleClock().measure()) {
      assertEquals(vga.spec().timing(), measurement.timing());
      assertEquals(crcs(vga, 2), measurement.frameCrcs());
      assertNote(measurement, "nearest standard mode, 640x480@60");
      assertEquals(
          List.of("the dot clock is 25 MHz, not 25.175"), measurement.nearestMode().differences());
    }
  }

  @Test
  void aSyncInThePictureGivesANegativePorch() throws Exception {
    try (Measurement measurement = rig(3).delay(3, "hsync").measure()) {
      assertEquals(
          new TimingSpec(25_000_000, 16, 5, 4, -1, 12, 2, 2, 2, false, false, 1, 1),
          measurement.timing());
    }
  }

  @Test
  void refusesWhatHasNoFrame() throws Exception {
    assertRefused("no whole frame", rig(1).cut(0, 8 * LINE));
    assertRefused("before the first vsync", rig(1).cut(0, 14 * LINE));
    assertRefused("never rises", rig(1).cut(0, 0));
    assertRefused("no standard mode is near 24 clocks a line", rig(3).drop("de"));
    assertRefused("found no hsync", rig(3).drop("de", "hsync"));
  }

  private Rig rig(int frames) throws Exception {
    return new Rig(folder, Rig.program(folder, Rig.TIMING, ""), frames);
  }

  private static void assertRefused(String cause, Rig rig) {
    String message = assertThrows(InputException.class, rig::measure).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static void assertNote(Measurement measurement, String part) {
    assertTrue(measurement.notes().toString().contains(part), measurement.notes().toString());
  }

  static List<Integer> crcs(Program program, int frames) {
    return IntStream.of(Run.of(program, new RunLength(frames), Progress.NONE).frameCrcs())
        .boxed()
        .toList();
  }
}
