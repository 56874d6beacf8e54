package org.beamstep.sim.timeline;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.beamstep.base.Progress;
import org.beamstep.base.Rect;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Outcome;

/** Finds every write aimed at one location by replaying the run, so it cannot disagree with it. */
public final class WriteHistory {
  private WriteHistory() {}

  /** Over a whole plain run. Progress counts clocks. */
  public static void ofRun(
      Program program,
      RunLength length,
      int x,
      int y,
      Consumer<WriteEvent> writes,
      Progress progress) {
    Replay replay = new Replay(new Machine(program), List.of(), 0);
    long frame = program.spec().timing().frameClocks();
    Progress whole =
        (done, total) -> progress.report(done, length.frames() == 0 ? -1 : length.frames() * frame);
    do {
      collect(replay, replay.machine().clock() + frame, x, y, writes, whole);
    } while (!length.endsAt(replay.machine()));
  }

  /** From where a replay is up to, and without, a clock. */
  static void collect(
      Replay replay, long until, int x, int y, Consumer<WriteEvent> writes, Progress progress) {
    Watch watch = Watch.of(new Trigger.Write(new Rect(x, y, 1, 1), EnumSet.allOf(Outcome.class)));
    List<Watch> watches = List.of(watch);
    Machine machine = replay.machine();
    Moment goal = new Moment(until, 0);
    while (!replay.reached(goal)) {
      if (watch.fires(machine)) {
        Lane lane = Objects.requireNonNull(machine.beat()).probe(machine.port(), x);
        writes.accept(
            new WriteEvent(
                machine.clock(), machine.sequencer().line(), Objects.requireNonNull(lane)));
      }
      replay.step(goal, watches);
      replay.report(goal, progress);
    }
  }
}
