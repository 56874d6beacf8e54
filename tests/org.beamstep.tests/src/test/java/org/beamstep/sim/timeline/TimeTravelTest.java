package org.beamstep.sim.timeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.Sample;
import org.beamstep.sim.States;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.write.AluOp;
import org.beamstep.testing.RandomPrograms;

class TimeTravelTest {
  @Property(tries = 120, seed = "1")
  void travellingGivesTheStateOfAPlainRunAcrossCheckpointsAndEdits(@ForAll long seed) {
    Program program = RandomPrograms.of(seed);
    Random random = new Random(seed);
    long end = Sample.length(program);
    long budget = random.nextLong(400_000);
    Timeline timeline = new Timeline(program, budget, 1 + random.nextInt(60));
    List<Edit> edits = new ArrayList<>();
    for (int move = 0; move < 14; move++) {
      Step step = Step.values()[random.nextInt(Step.values().length)];
      switch (random.nextInt(5)) {
        case 0 -> timeline.step(step, List.of(), Progress.NONE);
        case 1 -> timeline.stepBack(step, List.of(), Progress.NONE);
        case 2 -> {
          Edit edit =
              new Edit(timeline.snapshot().machine().moment(), setting(random, program.spec()));
          timeline.edit(edit.setting());
          edits.removeIf(later -> edit.moment().isBefore(later.moment()));
          edits.add(edit);
        }
        default -> {
          long clock = random.nextLong(end + 50);
          timeline.travelTo(Moment.settled(clock), Progress.NONE);
          assertEquals(clock, timeline.snapshot().machine().clock());
        }
      }
      Machine travelled = timeline.snapshot().machine();
      States.assertSameState(plainRun(program, edits, travelled.moment()), travelled);
      assertTrue(timeline.historyBytes() <= budget);
    }
  }

  @Property(tries = 60, seed = "2")
  void aLocationsHistoryHasEveryLaneThatAimedAtIt(@ForAll long seed) {
    Program program = RandomPrograms.of(seed);
    int x = program.spec().buffer().width() / 2;
    int y = program.spec().buffer().height() / 2;
    List<WriteEvent> expected = new ArrayList<>();
    Machine machine = new Machine(program);
    for (machine.settle(); !machine.afterIdleFrame(); machine.tick(), machine.settle()) {
      IntStream.range(0, machine.laneCount())
          .mapToObj(machine::lane)
          .filter(lane -> lane != null && lane.x() == x && lane.y() == y)
          .forEach(
              lane ->
                  expected.add(new WriteEvent(machine.clock(), machine.sequencer().line(), lane)));
    }
    List<WriteEvent> found = new ArrayList<>();
    WriteHistory.ofRun(program, RunLength.UNTIL_IDLE, x, y, found::add, Progress.NONE);
    assertEquals(expected, found);
    Timeline timeline = new Timeline(program, Timeline.DEFAULT_BUDGET, 50);
    assertEquals(
        Stop.Reason.END_OF_RUN,
        timeline.resume(RunLength.UNTIL_IDLE, List.of(), Progress.NONE).reason());
    assertEquals(machine.clock(), timeline.snapshot().machine().clock());
    assertEquals(expected, timeline.snapshot().history(x, y, Progress.NONE).writes());
    long from = machine.clock() / 3;
    assertEquals(
        expected.stream().filter(write -> write.clock() >= from).toList(),
        timeline.snapshot().history(x, y, from, Progress.NONE).writes());
  }

  @Property(tries = 80, seed = "3")
  void theWayOutOfADotEndsInItsColor(@ForAll long seed) {
    Program program = RandomPrograms.of(seed);
    Random random = new Random(seed);
    Timeline timeline = new Timeline(program, Timeline.DEFAULT_BUDGET, 50);
    timeline.travelTo(Moment.settled(random.nextLong(Sample.length(program))), Progress.NONE);
    Snapshot snapshot = timeline.snapshot();
    for (int i = 0; i < 10; i++) {
      int dot = random.nextInt(program.spec().timing().hActive());
      int line = random.nextInt(program.spec().timing().vActive());
      WayOut way = snapshot.wayOut(dot, line, Progress.NONE);
      Machine shown = new Machine(snapshot.machine());
      shown.tick();
      assertEquals(shown.screen().rgb(dot, line), way == null ? 0 : way.rgb());
    }
  }

  private static Machine plainRun(Program program, List<Edit> edits, Moment until) {
    Machine machine = new Machine(program, true);
    while (true) {
      edits.stream()
          .filter(edit -> edit.moment().equals(machine.moment()))
          .forEach(edit -> machine.apply(edit.setting()));
      if (!machine.moment().isBefore(until)) {
        return machine;
      }
      if (machine.instant()) {
        machine.retire();
      } else {
        machine.tick();
      }
    }
  }

  private static Setting setting(Random random, AdapterSpec spec) {
    return switch (random.nextInt(6)) {
      case 0 -> new Setting.Range(random.nextInt(20), random.nextInt(spec.maxValue()));
      case 1 -> new Setting.Bypass(random.nextBoolean());
      case 2 -> new Setting.Alu(AluOp.values()[random.nextInt(AluOp.values().length)]);
      case 3 -> new Setting.Scroll(random.nextInt(9), random.nextInt(4), false);
      case 4 -> new Setting.PaletteEntry(random.nextInt(8), random.nextInt(1 << 24));
      default ->
          new Setting.Location(
              random.nextInt(spec.buffer().width()),
              random.nextInt(spec.buffer().height()),
              random.nextInt(spec.maxValue()));
    };
  }
}
