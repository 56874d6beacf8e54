package org.beamstep.sim.timeline;

import org.beamstep.sim.Machine;

/** Collects the overview while the timeline goes where it has not been. It never fires. */
final class OverviewRecorder implements Watch {
  private final Watch escape = Watch.of(Trigger.Write.escape(Trigger.Write.ANYWHERE));
  private final Watch failure = Watch.of(new Trigger.FailedExpect());
  private final MarkTrack commands = new MarkTrack();
  private final MarkTrack escapes = new MarkTrack();
  private final MarkTrack failures = new MarkTrack();
  private long horizon;

  @Override
  public boolean fires(Machine machine) {
    long clock = machine.clock();
    if (clock >= horizon) {
      horizon = clock;
      if (machine.sequencer().started().clock() == clock && !machine.instant()) {

        commands.add(machine);
      }
      if (escapes.wants(clock) && escape.fires(machine)) {
        escapes.add(machine);
      }
      if (failure.fires(machine)) {
        failures.add(machine);
      }
    }
    return false;
  }

  @Override
  public int quiet(Machine machine, int most) {
    long wait = Math.max(horizon, escapes.open()) - machine.clock();
    return wait > 0 ? (int) Math.min(most, wait) : escape.quiet(machine, most);
  }

  /**
   * Forgets the future that an edit has replaced. An {@code expect} that has failed stays failed.
   */
  void restartAt(Machine machine) {
    horizon = machine.clock();
    commands.dropFrom(horizon);
    escapes.dropFrom(horizon);
    failures.dropFrom(machine.instant() ? horizon : horizon + 1);
    fires(machine);
  }

  Overview overview() {
    return new Overview(horizon, commands.marks(), escapes.marks(), failures.marks());
  }
}
