package org.beamstep.sim.timeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.base.Rect;
import org.beamstep.io.load.Programs;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.Sample;
import org.beamstep.sim.Verdict;
import org.beamstep.sim.signal.Expression;
import org.beamstep.sim.signal.Signal;
import org.beamstep.testing.RandomPrograms;
import org.beamstep.testing.Repo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreakpointsTest {
  private static final String[] CONDITIONS = {
    "line == 1 && old > max", "x == 3 && y == 1", "escape || hsync && dot % 2 == 0",
        "rgb != 0 && frame == 1", "pixel(1, 0) > 2", "cell > min && !write",
    "writtenCount / 50 == 2", "clock * 3 - 7 >= 900 && (address & 4) != 0", "HD || HE",
        "penAddress >= 0", "droppedLines > 2 || sampling == 2", "stored - old >> 1 < 0",
  };

  @Property(tries = 300, seed = "1")
  void theyStopOnTheExactMomentsInBothDirections(@ForAll long seed) throws InputException {
    Program program = RandomPrograms.of(seed);
    Random random = new Random(seed);
    Trigger trigger = trigger(random, program);
    List<Moment> expected = byTicking(program, trigger);
    int hitCount = random.nextInt(4) == 0 ? random.nextInt(1, 6) : 0;
    if (hitCount > 0) {
      expected = expected.stream().skip(hitCount - 1).limit(1).toList();
    }
    List<Breakpoint> breakpoints = List.of(new Breakpoint(trigger, hitCount));
    Timeline timeline = new Timeline(program, Timeline.DEFAULT_BUDGET, 1 + random.nextInt(100));
    RunLength length =
        new RunLength(Sample.length(program) / program.spec().timing().frameClocks());
    long end = Sample.length(program);

    List<Moment> forward = new ArrayList<>();
    timeline.start(length, breakpoints, Progress.NONE);
    while (now(timeline).clock() < end && forward.size() < 60) {
      forward.add(now(timeline));
      timeline.resume(length, breakpoints, Progress.NONE);
    }
    assertEquals(expected.stream().limit(60).toList(), forward, trigger.toString());

    List<Moment> backward = new ArrayList<>();
    while (timeline.resumeBackwards(breakpoints, Progress.NONE).reason()
        == Stop.Reason.BREAKPOINT) {
      backward.add(0, now(timeline));
    }
    assertEquals(forward, backward, trigger.toString());
    assertEquals(Moment.RESET, now(timeline));
  }

  @Property(tries = 200, seed = "2")
  void aStepBackStopsAtTheLastHitOnItsWay(@ForAll long seed, @ForAll Step step)
      throws InputException {
    Program program = RandomPrograms.of(seed);
    Random random = new Random(seed);
    Trigger trigger = trigger(random, program);
    int hitCount = random.nextInt(4) == 0 ? random.nextInt(1, 6) : 0;
    List<Moment> all = byTicking(program, trigger);
    List<Moment> hits = hitCount == 0 ? all : all.stream().skip(hitCount - 1).limit(1).toList();
    List<Breakpoint> breakpoints = List.of(new Breakpoint(trigger, hitCount));
    Timeline timeline = new Timeline(program, Timeline.DEFAULT_BUDGET, 1 + random.nextInt(100));
    long start =
        hits.isEmpty() ? 0 : hits.get(random.nextInt(hits.size())).clock() + random.nextInt(9);
    timeline.travelTo(Moment.settled(Math.min(start, Sample.length(program))), Progress.NONE);

    for (int i = 0; i < 10; i++) {
      Moment from = now(timeline);
      timeline.stepBack(step, List.of(), Progress.NONE);
      Moment whole = now(timeline);
      timeline.travelTo(from, Progress.NONE);
      Optional<Moment> hit =
          hits.stream()
              .filter(each -> !each.isBefore(whole) && each.isBefore(from))
              .max(Moment::compareTo);
      Stop stop = timeline.stepBack(step, breakpoints, Progress.NONE);
      assertEquals(hit.orElse(whole), now(timeline), trigger.toString());
      assertEquals(hit.isPresent(), stop.reason() == Stop.Reason.BREAKPOINT, trigger.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line == 1000 && old > max",
        "old == 77",
        "escape",
        "x == 5 && y == 2000",
        "rgb == #123456",
        "clock == 99999999999"
      })
  void aConditionThatIsNotNearLeavesTheSpansWhole(String condition) throws InputException {
    Machine machine = new Machine(Programs.load(Repo.data("speed/busy.display"), null));
    machine.runTo(2 * machine.spec().timing().frameClocks());
    Machine watched = new Machine(machine);
    Watch watch = Watch.of(new Trigger.Condition(Expression.parse(condition)));
    int steps = 0;
    for (; watched.clock() < machine.clock() + 200 * 2200; steps++) {
      assertFalse(watch.fires(watched));
      watched.span(watch.quiet(watched, watched.steadyClocks()));
    }
    assertTrue(steps < 200 * 2200 / 50, steps + " spans");
  }

  private static Moment now(Timeline timeline) {
    return timeline.snapshot().machine().moment();
  }

  private static Trigger trigger(Random random, Program program) throws InputException {
    Rect area =
        random.nextBoolean()
            ? Trigger.Write.ANYWHERE
            : new Rect(random.nextInt(5), random.nextInt(3), random.nextInt(1, 4), 1);
    TimingSpec timing = program.spec().timing();
    return switch (random.nextInt(12)) {
      case 0 -> new Trigger.ScriptLine(random.nextInt(1, 12));
      case 1 ->
          new Trigger.BeamAt(
              random.nextInt(-1, 2),
              random.nextInt(timing.vTotal()),
              random.nextInt(timing.hTotal()));
      case 2 -> Trigger.Write.written(area);
      case 3 -> Trigger.Write.refused(area);
      case 4 -> Trigger.Write.escape(area);
      case 5 ->
          program.spec().panel() == null ? new Trigger.FailedExpect() : new Trigger.DroppedLine();
      case 6 -> new Trigger.MemorySwitch();
      default ->
          new Trigger.Condition(Expression.parse(CONDITIONS[random.nextInt(CONDITIONS.length)]));
    };
  }

  /** Decides from what each single clock does, with none of the timeline's look-ahead. */
  private static List<Moment> byTicking(Program program, Trigger trigger) {
    List<Moment> hits = new ArrayList<>();
    Machine machine = new Machine(program);
    Machine clockBefore = null;
    for (long end = Sample.length(program), commands = -1; machine.clock() < end; ) {
      Machine now = new Machine(machine);
      if (machine.instant()) {
        machine.retire();
      } else {
        machine.tick();
      }
      boolean hit;
      if (trigger instanceof Trigger.ScriptLine at) {
        hit = now.sequencer().line() == at.line() && now.moment().commands() != commands;
      } else if (trigger instanceof Trigger.FailedExpect) {
        hit = Verdict.of(now) != null && !Verdict.of(now).holds();
      } else {
        hit = !now.instant() && happens(trigger, clockBefore, now, machine);
      }
      if (hit) {
        hits.add(now.moment());
      }
      commands = now.moment().commands();
      clockBefore = now.instant() ? clockBefore : now;
    }
    return hits;
  }

  private static boolean happens(Trigger trigger, Machine before, Machine now, Machine after) {
    if (trigger instanceof Trigger.BeamAt at) {
      return now.beam().line() == at.line()
          && now.beam().dot() == at.dot()
          && (at.frame() < 0 || at.frame() == now.beam().frame());
    }
    if (trigger instanceof Trigger.Write write) {
      return IntStream.range(0, now.laneCount())
          .mapToObj(now::lane)
          .anyMatch(
              lane ->
                  lane != null
                      && write.area().contains(lane.x(), lane.y())
                      && write.outcomes().contains(lane.outcome()));
    }
    if (trigger instanceof Trigger.Condition condition) {
      return condition.expression().holds(now)
          && (before == null || !condition.expression().holds(before));
    }
    if (trigger instanceof Trigger.DroppedLine) {
      return Signal.DROPPED_LINES.read(after) > Signal.DROPPED_LINES.read(now);
    }
    return before != null && Signal.MEMORY.read(before) != Signal.MEMORY.read(now);
  }
}
