package org.beamstep.debug.session;

import java.util.List;
import java.util.stream.Stream;
import org.beamstep.base.Progress;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.Sequencer;
import org.beamstep.sim.timeline.Breakpoint;
import org.beamstep.sim.timeline.Step;
import org.beamstep.sim.timeline.Stop;
import org.beamstep.sim.timeline.Stop.Reason;
import org.beamstep.sim.timeline.Timeline;
import org.beamstep.sim.timeline.Trigger;

/**
 * Something to do with a timeline. When the breakpoints change it is interrupted and run again, and
 * must then carry on towards the same goal.
 */
@FunctionalInterface
interface Move {
  Stop ARRIVED = new Stop(Reason.ARRIVED, List.of());

  Stop run(Timeline timeline, List<Breakpoint> breakpoints, Progress progress);

  static Move start(RunLength length) {
    return (timeline, breakpoints, progress) ->
        timeline.snapshot().machine().moment().equals(Moment.RESET)
            ? timeline.start(length, breakpoints, progress)
            : timeline.resume(length, breakpoints, progress);
  }

  static Move step(Step step, Machine from) {
    if (step != Step.LOOP) {
      return (timeline, breakpoints, progress) -> timeline.step(step, breakpoints, progress);
    }
    int depth = depth(from);
    // An interruption may have left it in an inner loop, whose end is not the goal.
    return (timeline, breakpoints, progress) -> {
      Stop stop;
      Machine now;
      do {
        stop = timeline.step(step, breakpoints, progress);
        now = timeline.snapshot().machine();
      } while (stop.reason() == Reason.ARRIVED
          && now.sequencer().statement() != null
          && depth(now) >= depth);
      return stop;
    };
  }

  static Move toLine(int line, RunLength length, boolean heedBreakpoints) {
    Breakpoint goal = new Breakpoint(new Trigger.ScriptLine(line));
    return (timeline, breakpoints, progress) -> {
      List<Breakpoint> others = heedBreakpoints ? breakpoints : List.of();
      Stop stop =
          timeline.resume(
              length, Stream.concat(others.stream(), Stream.of(goal)).toList(), progress);
      return stop.hits().equals(List.of(goal)) ? ARRIVED : stop;
    };
  }

  private static int depth(Machine machine) {
    Sequencer.Loop loop = machine.sequencer().loop();
    return loop == null ? 0 : loop.depth();
  }
}
