package org.beamstep.sim.buffer;

import org.beamstep.base.Rect;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.model.spec.MemorySpec;
import org.beamstep.model.spec.RegionSpec;
import org.beamstep.model.spec.TimingSpec;

/** Picks the region that holds the viewport, and hands the registers to the scan once a frame. */
public final class ScrollController {
  private final BufferSpec spec;
  private Viewport pending;
  private Viewport shown;
  private boolean switched;

  public ScrollController(BufferSpec spec, TimingSpec timing) {
    this.spec = spec;
    pending = firstThatFits(spec, new Rect(0, 0, timing.columns(), timing.rows()));
    shown = pending;
  }

  public ScrollController(ScrollController original) {
    spec = original.spec;
    pending = original.pending;
    shown = original.shown;
    switched = original.switched;
  }

  /** The registers as last written; the next frame shows them. */
  public Viewport pending() {
    return pending;
  }

  /** The registers that the scan took over for this frame. */
  public Viewport shown() {
    return shown;
  }

  /** Whether this frame comes from another memory than the one before. */
  public boolean switched() {
    return switched;
  }

  public void scrollTo(long x, long y) {
    int width = pending.bounds().width();
    int height = pending.bounds().height();
    Rect bounds =
        new Rect(clamp(x, spec.width() - width), clamp(y, spec.height() - height), width, height);
    pending =
        pending.region().bounds().contains(bounds)
            ? new Viewport(bounds, pending.memory(), pending.memoryWidth(), pending.region())
            : firstThatFits(spec, bounds);
  }

  public void startFrame() {
    switched = shown.memory() != pending.memory();
    shown = pending;
  }

  private static int clamp(long value, int max) {
    return (int) Math.max(0, Math.min(value, max));
  }

  private static Viewport firstThatFits(BufferSpec spec, Rect bounds) {
    for (int i = 0; i < spec.memories().size(); i++) {
      MemorySpec memory = spec.memories().get(i);
      for (RegionSpec region : memory.regions()) {
        if (region.bounds().contains(bounds)) {
          return new Viewport(bounds, i, memory.width(), region);
        }
      }
    }
    throw new IllegalArgumentException(
        "The configuration was not validated: no region holds " + bounds);
  }
}
