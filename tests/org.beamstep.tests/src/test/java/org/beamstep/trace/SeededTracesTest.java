package org.beamstep.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.sim.Program;
import org.beamstep.trace.compare.Comparer;
import org.beamstep.trace.measure.Measurement;
import org.beamstep.trace.vcd.SignalCensus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class SeededTracesTest {
  private static final int ROUNDS = 300;
  private static final List<String> PINS = List.of("hsync", "vsync", "de", "red", "green", "blue");

  @TempDir Path folder;
  private final Random random = new Random(6);

  /** Porches and syncs may be 0, and there may be a panel. */
  @Test
  void theModelMatchesItselfAndNoTraceWithOneWrongBit() throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      Rig rig = randomRig();
      String name = "round " + round + ": " + rig.program.spec().timing();
      assertEquals(List.of(), rig.compare().findings(), name);
      String pin = PINS.get(random.nextInt(PINS.size()));
      int clock = 1 + random.nextInt(rig.clocks() - 1);
      rig.set(pin, clock, random.nextInt(4) == 0 ? Rig.X : rig.at(pin, clock) ^ 1);
      assertFalse(rig.compare().match(), name + ", " + pin + " in clock " + clock);
    }
  }

  @Test
  void wildPinsGetAVerdictOrARefusal() throws Throwable {
    int analysed = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Rig rig = randomRig();
      for (int faults = 1 + random.nextInt(3); faults > 0 && rig.clocks() > 1; faults--) {
        String pin = PINS.get(random.nextInt(PINS.size()));
        int n = 1 + random.nextInt(40);
        switch (random.nextInt(6)) {
          case 0 -> rig.delay(n - 20, pin);
          case 1 -> rig.bend(pin, clock -> random.nextInt(n) == 0 ? 1 : 0);
          case 2 -> rig.bend(pin, clock -> clock / n & 1);
          case 3 ->
              rig.cut(
                  random.nextInt(rig.clocks() / 2),
                  rig.clocks() - random.nextInt(rig.clocks() / 2));
          case 4 ->
              rig.resample(IntStream.range(0, rig.clocks()).filter(clock -> clock % (n + 1) != n));
          default -> rig.bend(pin, clock -> rig.at(pin, clock) ^ 1);
        }
      }
      analysed +=
          tryAll(rig.program, rig.dump(), random.nextInt(3) == 0 ? List.of("de=none") : List.of());
    }
    assertTrue(analysed > 2 * ROUNDS);
  }

  @Test
  void mutatedFilesGetAResultOrARefusal() throws Throwable {
    Rig rig =
        new Rig(folder, Rig.program(folder, "hActive='4' hSync='1' vActive='2' vSync='1'", ""), 2);
    List<byte[]> seeds =
        List.of(
            Files.readAllBytes(rig.dump()),
            VcdReaderTest.DIALECTS.getBytes(UTF_8),
            VcdReaderTest.gzip(Files.readString(rig.dump())));
    byte[] letters = "$#bx01 \n[]:-.9\\!".getBytes(UTF_8);
    int analysed = 0;
    for (int round = 0; round < 3 * ROUNDS; round++) {
      byte[] bytes = seeds.get(round % seeds.size()).clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(bytes.length);
        switch (random.nextInt(8)) {
          case 0 -> bytes = Arrays.copyOf(bytes, at + 1);
          case 1 -> bytes[at] = (byte) random.nextInt();
          case 2 ->
              System.arraycopy(
                  bytes, random.nextInt(at + 1), bytes, at, Math.min(20, bytes.length - at));
          default -> bytes[at] = letters[random.nextInt(letters.length)];
        }
      }
      analysed += tryAll(rig.program, Files.write(folder.resolve("mutant.vcd"), bytes), List.of());
    }
    assertTrue(analysed > ROUNDS / 2);
  }

  /** How many of the readers took the trace. Anything but a refusal fails the test. */
  private static int tryAll(Program program, Path trace, List<String> choices) throws Throwable {
    List<Executable> readers =
        List.of(
            () -> SignalCensus.take(trace, Progress.NONE),
            () -> Comparer.compare(program, trace, choices, false, Progress.NONE),
            () -> Comparer.compare(program, trace, choices, true, Progress.NONE),
            () -> {
              try (Measurement measurement = Measurement.of(trace, choices, Progress.NONE)) {
                assertEquals(measurement.frameCrcs().get(0), measurement.picture(0).crc());
                assertFalse(measurement.describe().isEmpty());
              }
            });
    int taken = 0;
    for (Executable reader : readers) {
      try {
        reader.execute();
        taken++;
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().startsWith(trace + ":"), refusal.getMessage());
      }
    }
    return taken;
  }

  private Rig randomRig() throws Exception {
    StringBuilder timing =
        new StringBuilder(
            "hActive='" + (1 + random.nextInt(16)) + "' vActive='" + (1 + random.nextInt(8)) + "'");
    for (String part : List.of("hFront", "hSync", "hBack", "vFront", "vSync", "vBack")) {
      timing.append(" " + part + "='" + random.nextInt(2) * (1 + random.nextInt(5)) + "'");
    }
    timing.append(
        " hSyncPositive='"
            + random.nextBoolean()
            + "' vSyncPositive='"
            + random.nextBoolean()
            + "'");
    String panel =
        random.nextInt(4) == 0
            ? "<panel refreshLines='"
                + (1 + random.nextInt(4))
                + "' rewriteLines='"
                + random.nextInt(4)
                + "'/>"
            : "";
    Rig rig = new Rig(folder, Rig.program(folder, timing.toString(), panel), 1 + random.nextInt(4));
    return rig.clocks() > 1 ? rig : randomRig();
  }
}
