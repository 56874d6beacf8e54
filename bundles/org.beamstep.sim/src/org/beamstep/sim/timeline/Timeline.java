package org.beamstep.sim.timeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamstep.base.Progress;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.script.SettingRules;
import org.beamstep.sim.timeline.BackwardSearch.Hit;
import org.beamstep.sim.timeline.Stop.Reason;

/**
 * A run that can go forward and back. One thread drives it; others read {@link #snapshot()}s.
 *
 * <p>Each move takes a {@link Progress}, which is called every few hundred spans on the driving
 * thread. It may take a snapshot, and it suspends the move by throwing a {@link
 * CancellationException}.
 */
public final class Timeline {
  public static final long DEFAULT_BUDGET = 256L << 20;

  /** The least distance between checkpoints in clocks. The greatest is 64 times that. */
  private static final long DEFAULT_SPACING = 1 << 19;

  private final Checkpoints checkpoints;
  private final long spacing;
  private final OverviewRecorder recorder = new OverviewRecorder();
  private final Map<Breakpoint, HitCounter> counters = new HashMap<>();
  private List<Edit> edits = List.of();
  private Replay present;

  /** At reset, keeping at most so many bytes of history. */
  public Timeline(Program program, long budget) {
    this(program, budget, DEFAULT_SPACING);
  }

  /** The same with a chosen least distance between checkpoints. */
  public Timeline(Program program, long budget, long spacing) {
    this.spacing = spacing;
    checkpoints = new Checkpoints(new Machine(program, true), budget);
    present = checkpoints.floor(Moment.RESET).replay(edits);
    recorder.fires(present.machine());
  }

  /** The present and its past, for any thread. It takes microseconds, also at 4K. */
  public Snapshot snapshot() {
    return new Snapshot(Checkpoint.of(present), checkpoints.list(), edits, recorder.overview());
  }

  /** The memory that the checkpoints take. */
  public long historyBytes() {
    return checkpoints.bytes();
  }

  /**
   * Runs a new timeline like {@link #resume}, but also stops for a breakpoint that fires at reset.
   */
  public Stop start(RunLength length, List<Breakpoint> breakpoints, Progress progress) {
    List<Breakpoint> hits =
        new Lookout(breakpoints.stream().filter(each -> each.hitCount() <= 1).toList())
            .hits(present.machine());
    return hits.isEmpty()
        ? resume(length, breakpoints, progress)
        : new Stop(Reason.BREAKPOINT, hits);
  }

  /**
   * Runs to a breakpoint or the run's end. From beyond the end, it runs to the next idle frame's.
   */
  public Stop resume(RunLength length, List<Breakpoint> breakpoints, Progress progress) {
    RunLength rest =
        present.machine().beam().frame() < length.frames() ? length : RunLength.UNTIL_IDLE;
    long from = present.machine().clock();
    Predicate<Machine> ended =
        machine -> machine.clock() > from && !machine.instant() && rest.endsAt(machine);
    Stop stop =
        suspendable(() -> forward(Moment.settled(Long.MAX_VALUE), ended, breakpoints, progress));
    return stop.reason() == Reason.ARRIVED ? Stop.of(Reason.END_OF_RUN) : stop;
  }

  /** Steps forward, stopping early at a breakpoint. */
  public Stop step(Step step, List<Breakpoint> breakpoints, Progress progress) {
    return suspendable(
        () ->
            forward(
                step.limit(present.machine()),
                step.arrival(present.machine()),
                breakpoints,
                progress));
  }

  /** Steps back, stopping early at a breakpoint. From reset it does nothing. */
  public Stop stepBack(Step step, List<Breakpoint> breakpoints, Progress progress) {
    return suspendable(() -> backward(step.origin(present.machine()), breakpoints, progress));
  }

  /** Goes back to the last breakpoint hit before the present, or else to reset. */
  public Stop resumeBackwards(List<Breakpoint> breakpoints, Progress progress) {
    Stop stop = suspendable(() -> backward(Moment.RESET, breakpoints, progress));
    return stop.reason() == Reason.ARRIVED ? Stop.of(Reason.RESET) : stop;
  }

  /**
   * Goes to any moment, past or future, ignoring breakpoints. For a clock, see {@link
   * Moment#settled}.
   */
  public Stop travelTo(Moment goal, Progress progress) {
    return suspendable(() -> travel(goal, progress));
  }

  /**
   * Changes a register or a location now, which replaces the future, later edits included.
   *
   * @throws IllegalArgumentException with a message for users, where {@link SettingRules} objects
   */
  public void edit(Setting setting) {
    Machine machine = present.machine();
    Optional<String> objection =
        setting instanceof Setting.Window
            ? Optional.of("only the script selects a window; set MIN and MAX instead")
            : SettingRules.objection(setting, machine.spec());
    if (objection.isPresent()) {
      throw new IllegalArgumentException(objection.get());
    }
    edits =
        both(
            edits.subList(0, present.editsApplied()), List.of(new Edit(machine.moment(), setting)));
    present = new Replay(machine, edits, edits.size() - 1);
    checkpoints.dropFrom(machine.moment());
    counters.clear();
    recorder.restartAt(present.machine());
  }

  private Stop travel(Moment goal, Progress progress) {
    Checkpoint nearest = checkpoints.floor(goal);
    Machine now = present.machine();
    Replay replay =
        goal.isBefore(now.moment()) || now.moment().isBefore(nearest.moment())
            ? nearest.replay(edits)
            : present;
    List<Watch> watches = List.of(recorder);
    long saved = nearest.machine().clock();
    while (!replay.reached(goal)) {
      replay.step(goal, watches);
      recorder.fires(replay.machine());
      // Checkpoints crowd towards the goal, since that is where the next step back starts.
      saved = save(replay, saved, goal.clock() - replay.machine().clock());
      replay.report(goal, progress);
    }
    present = replay;
    return Stop.of(Reason.ARRIVED);
  }

  private Stop backward(Moment limit, List<Breakpoint> breakpoints, Progress progress) {
    Moment now = present.machine().moment();
    Hit last =
        BackwardSearch.last(
            uncounted(breakpoints), limit, now, checkpoints.list(), edits, progress);
    List<Hit> earlier =
        both(last == null ? List.of() : List.of(last), countedHits(breakpoints, now, progress))
            .stream()
            .filter(hit -> hit.moment().isBefore(now))
            .toList();
    Moment goal = limit;
    for (Hit hit : earlier) {
      goal = goal.isBefore(hit.moment()) ? hit.moment() : goal;
    }
    travel(goal, progress);
    List<Breakpoint> hits =
        earlier.stream()
            .filter(hit -> hit.moment().equals(present.machine().moment()))
            .flatMap(hit -> hit.breakpoints().stream())
            .toList();
    return new Stop(hits.isEmpty() ? Reason.ARRIVED : Reason.BREAKPOINT, hits);
  }

  private Stop forward(
      Moment limit, Predicate<Machine> arrived, List<Breakpoint> breakpoints, Progress progress) {
    Machine machine = present.machine();
    Lookout lookout = new Lookout(uncounted(breakpoints));
    if (lookout.needsPreviousClock() && machine.instant() && machine.clock() > 0) {
      lookout.hits(snapshot().machineAt(machine.clock() - 1, progress));
    }
    lookout.hits(machine);
    List<Watch> watches = both(lookout.watches(), List.of(recorder));
    Moment start = machine.moment();
    long saved = checkpoints.floor(start).machine().clock();
    while (!present.reached(limit)) {
      // Hit counters run ahead a stretch at a time, so that the present never passes their hit.
      Moment goal = Moment.settled(Math.min(limit.clock(), machine.clock() + 8 * spacing));
      List<Hit> counted = countedHits(breakpoints, goal, progress);
      for (Hit hit : counted) {
        goal = start.isBefore(hit.moment()) && hit.moment().isBefore(goal) ? hit.moment() : goal;
      }
      while (!present.reached(goal)) {
        present.step(goal, watches);
        recorder.fires(machine);
        List<Breakpoint> hits = lookout.hits(machine);
        for (Hit hit : counted) {
          hits = hit.moment().equals(machine.moment()) ? both(hits, hit.breakpoints()) : hits;
        }
        if (!hits.isEmpty() || arrived.test(machine)) {
          return new Stop(hits.isEmpty() ? Reason.ARRIVED : Reason.BREAKPOINT, hits);
        }
        saved = save(present, saved, (machine.clock() - start.clock()) / 4);
        present.report(limit, progress);
      }
    }
    return Stop.of(Reason.ARRIVED);
  }

  /**
   * Adds a checkpoint if the last is about {@code distance} clocks behind, and returns the last
   * one's clock.
   */
  private long save(Replay replay, long saved, long distance) {
    Machine machine = replay.machine();
    long due = Math.max(spacing, Math.min(distance, 64 * spacing));
    if (machine.clock() - saved < due || machine.instant()) {
      return saved;
    }
    long nearest = checkpoints.floor(machine.moment()).machine().clock();
    if (machine.clock() - nearest < due) {
      return nearest;
    }
    checkpoints.add(Checkpoint.of(replay));
    return machine.clock();
  }

  private List<Hit> countedHits(List<Breakpoint> breakpoints, Moment limit, Progress progress) {
    counters.keySet().retainAll(breakpoints);
    List<Hit> hits = new ArrayList<>();
    for (Breakpoint breakpoint : breakpoints) {
      if (breakpoint.hitCount() > 0) {
        Moment moment =
            counters
                .computeIfAbsent(
                    breakpoint,
                    each -> new HitCounter(each, checkpoints.floor(Moment.RESET).replay(edits)))
                .find(limit, progress);
        if (moment != null) {
          hits.add(new Hit(moment, List.of(breakpoint)));
        }
      }
    }
    return hits;
  }

  private static List<Breakpoint> uncounted(List<Breakpoint> breakpoints) {
    return breakpoints.stream().filter(breakpoint -> breakpoint.hitCount() <= 0).toList();
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static Stop suspendable(Supplier<Stop> move) {
    try {
      return move.get();
    } catch (CancellationException e) {
      return Stop.of(Reason.SUSPENDED);
    }
  }
}
