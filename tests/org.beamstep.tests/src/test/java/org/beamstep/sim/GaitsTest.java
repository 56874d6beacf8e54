package org.beamstep.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beamstep.base.InputException;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.buffer.Viewport;
import org.beamstep.sim.scan.Scan;
import org.beamstep.sim.script.ScriptParser;
import org.beamstep.sim.write.AluOp;
import org.beamstep.testing.RandomPrograms;
import org.junit.jupiter.api.Test;

class GaitsTest {
  @Property(tries = 400, seed = "1")
  void spansAgreeWithTicksWhereverTheRunIsCut(@ForAll long seed, @ForAll boolean marking) {
    Program program = RandomPrograms.of(seed);
    Random random = new Random(seed);
    Machine ticked = new Machine(program, marking);
    Machine spanned = new Machine(program, marking);
    long frame = program.spec().timing().frameClocks();
    while (!ticked.afterIdleFrame()) {
      long cut =
          Math.min(
              ticked.clock() + 1 + random.nextLong(2 * frame),
              (ticked.clock() / frame + 1) * frame);
      while (ticked.clock() < cut) {
        ticked.tick();
      }
      ticked.settle();
      if (random.nextInt(4) == 0) {
        // The gaits may also take turns on one machine.
        spanned.tick();
      }
      spanned.runTo(cut);
      States.assertSameState(ticked, spanned);
    }
  }

  @Property(tries = 60, seed = "2")
  void aCopyAndItsOriginalDoNotDisturbEachOther(@ForAll long seed) {
    Program program = RandomPrograms.of(seed);
    long end = Sample.length(program);
    Machine original = new Machine(program, true);
    original.runTo(end / 3);
    Machine copy = new Machine(original);
    Machine plain = new Machine(program, true);
    plain.runTo(end / 3);
    original.runTo(end);
    States.assertSameState(plain, copy);
    plain.runTo(end);
    copy.runTo(end);
    States.assertSameState(plain, copy);
    States.assertSameState(plain, original);
  }

  @Property(tries = 150, seed = "3")
  void noTaskChangesALocationThatAnotherWindowOwns(@ForAll long seed) {
    Machine machine = new Machine(RandomPrograms.wellBehaved(seed));
    int width = machine.spec().buffer().width();
    for (machine.settle(); machine.sequencer().statement() != null; machine.settle()) {
      Machine before = new Machine(machine);
      machine.span(Long.MAX_VALUE);
      if (before.beat() == null || !before.beat().init()) {
        for (int at = 0; at < machine.spec().buffer().bounds().area(); at++) {
          int old = before.buffer().get(at % width, at / width);
          assertTrue(
              before.window().owns(old) || old == machine.buffer().get(at % width, at / width));
        }
      }
    }
  }

  @Property(tries = 100, seed = "4")
  void theCountersAddressTheCellThatTheViewportShows(@ForAll long seed) {
    Machine machine = new Machine(RandomPrograms.of(seed));
    Scan scan = machine.scan();
    for (; !machine.afterIdleFrame(); machine.tick()) {
      if (scan.de()) {
        TimingSpec timing = machine.spec().timing();
        Viewport viewport = scan.scroll().shown();
        int row = scan.shownLine() / timing.cellHeight();
        int column = scan.beam().dot() / timing.cellWidth();
        assertEquals(
            viewport.startAddress() + row * viewport.memoryWidth() + column,
            scan.addresses().counter());
        assertEquals(
            machine.buffer().get(viewport.bounds().x() + column, viewport.bounds().y() + row),
            scan.cell());
      }
    }
  }

  @Property(tries = 8, seed = "5")
  void spansAgreeWithTicksAcrossPageBorders(@ForAll long seed, @ForAll boolean direct)
      throws InputException {
    AdapterSpec spec =
        Sample.spec(
            "<timing pixelClockHz='1' hActive='333' hSync='9' vActive='60' vSync='1'/><buffer width='400' height='60' lanes='5'><memory name='m' width='407' height='62'><region name='r' width='400' height='60' memoryX='3' memoryY='1'/></memory></buffer>"
                + (direct
                    ? "<color mode='rgb565'/>"
                    : "<color><entry index='9' rgb='#123456'/></color>"));
    Random random = new Random(seed);
    char[] contents = new char[400 * 60];
    for (int i = 1; i < contents.length; i++) {
      contents[i] = i / 700 % 2 == 0 ? contents[i - 1] : (char) random.nextInt(spec.maxValue() + 1);
    }
    String fills =
        Arrays.stream(AluOp.values())
            .map(
                op ->
                    "alu "
                        + op.label()
                        + "\nfill 1 0 398 60 "
                        + random.nextInt(spec.maxValue())
                        + "\n")
            .collect(Collectors.joining());
    Program program =
        new Program(
            spec,
            ScriptParser.parse("pages", "range 5 " + spec.maxValue() * 3 / 4 + "\n" + fills),
            new byte[0],
            contents,
            Map.of());
    assertGaitsAgreeUntil(program, Machine::afterIdleFrame);
  }

  @Test
  void spansFollowHundredsOfPaletteChangesInDirectColor() throws InputException {
    AdapterSpec spec =
        Sample.spec(
            "<timing pixelClockHz='1' hActive='8' hSync='2' vActive='600'/><color mode='rgb565'/>");
    // Some words come back in every line, and others only after 255 or 256 changes.
    char[] contents = new char[8 * 600];
    StringBuilder script = new StringBuilder();
    for (int line = 0; line < 600; line++) {
      contents[8 * line + 2] = (char) (line % 255 * 128);
      contents[8 * line + 4] = (char) (line % 256 * 128 + 0x8000);
      script.append("palette 0 #%06X\nwait 9 clocks\n".formatted(line * 27_961));
    }
    assertGaitsAgreeUntil(
        new Program(
            spec, ScriptParser.parse("raster", script.toString()), new byte[0], contents, Map.of()),
        machine -> machine.beam().frame() == 1);
  }

  private static void assertGaitsAgreeUntil(Program program, Predicate<Machine> done) {
    Machine ticked = new Machine(program, true);
    while (!done.test(ticked)) {
      ticked.tick();
    }
    Machine spanned = new Machine(program, true);
    spanned.runTo(ticked.clock());
    States.assertSameState(ticked, spanned);
  }
}
