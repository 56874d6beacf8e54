package org.beamstep.sim.timeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.signal.Signal;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A moment of a timeline and the means to ask about the clocks around it. It never changes, and any
 * thread may use it. The methods that take a {@link Progress} simulate, and end with a {@link
 * CancellationException} if it throws one.
 */
public final class Snapshot {
  private final Checkpoint present;
  private final List<Checkpoint> checkpoints;
  private final List<Edit> edits;
  private final Overview overview;

  Snapshot(Checkpoint present, List<Checkpoint> checkpoints, List<Edit> edits, Overview overview) {
    this.present = present;
    this.checkpoints = checkpoints;
    this.edits = edits;
    this.overview = overview;
  }

  /** The state, with write marks. It is for reading only. */
  public Machine machine() {
    return present.machine();
  }

  /** All edits of this timeline in time order, also those after the present. */
  public List<Edit> edits() {
    return edits;
  }

  public Overview overview() {
    return overview;
  }

  /** A machine of the caller's own, settled at any clock. */
  public Machine machineAt(long clock, Progress progress) {
    return replayTo(clock, progress).machine();
  }

  /** Every write aimed at a location of the virtual screen before the present clock. */
  public History history(int x, int y, Progress progress) {
    return history(x, y, 0, progress);
  }

  /** The same from a clock on, to extend an earlier answer. The edits are all listed. */
  public History history(int x, int y, long from, Progress progress) {
    Deque<WriteEvent> writes = new ArrayDeque<>();
    long[] total = {0};
    // From reset, a machine that keeps no marks is the faster.
    Replay replay =
        from == 0
            ? new Replay(new Machine(machine().program()), edits, 0)
            : replayTo(from, progress);
    Consumer<WriteEvent> keep =
        write -> {
          if (total[0]++ >= History.MOST) {
            writes.removeFirst();
          }
          writes.addLast(write);
        };
    WriteHistory.collect(replay, machine().clock(), x, y, keep, progress);
    List<Edit> stores =
        edits.subList(0, present.editsApplied()).stream()
            .filter(
                edit -> edit.setting() instanceof Setting.Location at && at.x() == x && at.y() == y)
            .toList();
    return new History(List.copyOf(writes), total[0], stores);
  }

  /**
   * How a screen dot got its color, or gets it if the beam is on it; null if it has not been shown
   * yet.
   */
  public @Nullable WayOut wayOut(int dot, int line, Progress progress) {
    Machine now = machine();
    TimingSpec timing = now.spec().timing();
    RewriteScheduler panel = now.scan().panel();
    long lineStart;
    if (now.scan().shownLine() == line && dot <= now.beam().dot()) {
      lineStart = now.clock() - now.beam().dot();
    } else if (panel != null) {
      lineStart = panel.log().lastSent(line);
    } else {
      long frame = now.beam().frame() - (line < now.beam().line() ? 0 : 1);
      lineStart = frame < 0 ? -1 : frame * timing.frameClocks() + (long) line * timing.hTotal();
    }
    return lineStart < 0 ? null : WayOut.of(machineAt(lineStart + dot, progress));
  }

  /**
   * The values of signals in consecutive clocks, past or future: {@code [signal][clock - first]}.
   */
  public long[][] waveforms(List<Signal> signals, long first, int clocks, Progress progress) {
    long[][] values = new long[signals.size()][clocks];
    Replay replay = replayTo(first, progress);
    for (int i = 0; i < clocks; i++) {
      replay.runTo(Moment.settled(first + i), progress);
      for (int signal = 0; signal < values.length; signal++) {
        values[signal][i] = signals.get(signal).read(replay.machine());
      }
    }
    return values;
  }

  private Replay replayTo(long clock, Progress progress) {
    Moment goal = Moment.settled(clock);
    Checkpoint from = checkpoints.get(Checkpoints.floorIndex(checkpoints, goal));
    boolean presentIsNearer =
        from.moment().isBefore(present.moment()) && !goal.isBefore(present.moment());
    Replay replay = (presentIsNearer ? present : from).replay(edits);
    replay.runTo(goal, progress);
    return replay;
  }
}
