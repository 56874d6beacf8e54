package org.beamstep.trace.capture;

import org.beamstep.model.spec.TimingSpec;

/** Bends a known timing to the sizes that a trace has. */
public final class Timings {
  private Timings() {}

  /** Syncs stay where they are from the start of line and frame; the porches give way. */
  public static TimingSpec resized(TimingSpec timing, Outline outline) {
    int hActive = outline.hActive() > 0 ? outline.hActive() : timing.hActive();
    int vActive = outline.vActive() > 0 ? outline.vActive() : timing.vActive();
    int hTotal = Math.max(hActive, outline.hTotal() > 0 ? outline.hTotal() : timing.hTotal());
    int vTotal = Math.max(vActive, outline.vTotal() > 0 ? outline.vTotal() : timing.vTotal());
    return new TimingSpec(
        timing.pixelClockHz(),
        hActive,
        timing.hFront() + timing.hActive() - hActive,
        timing.hSync(),
        timing.hBack() + hTotal - timing.hTotal(),
        vActive,
        timing.vFront() + timing.vActive() - vActive,
        timing.vSync(),
        timing.vBack() + vTotal - timing.vTotal(),
        timing.hSyncPositive(),
        timing.vSyncPositive(),
        1,
        1);
  }
}
