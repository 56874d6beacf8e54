package org.beamstep.sim.timeline;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.sim.Machine;

/** The watches of some breakpoints during one replay. */
final class Lookout {
  private final List<Breakpoint> breakpoints;
  private final List<Watch> watches = new ArrayList<>();

  /** Takes every hit, whatever the hit counts are. */
  Lookout(List<Breakpoint> breakpoints) {
    this.breakpoints = breakpoints;
    breakpoints.forEach(breakpoint -> watches.add(Watch.of(breakpoint.trigger())));
  }

  List<Watch> watches() {
    return watches;
  }

  /** Whether a hit depends on the clock before it. */
  boolean needsPreviousClock() {
    return breakpoints.stream()
        .anyMatch(breakpoint -> breakpoint.trigger() instanceof Trigger.Condition);
  }

  /** Asked once at each moment that the replay visits. */
  List<Breakpoint> hits(Machine machine) {
    List<Breakpoint> hits = List.of();
    for (int i = 0; i < watches.size(); i++) {
      if (watches.get(i).fires(machine)) {
        hits = new ArrayList<>(hits);
        hits.add(breakpoints.get(i));
      }
    }
    return hits;
  }
}
