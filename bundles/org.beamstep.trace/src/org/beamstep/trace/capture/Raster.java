package org.beamstep.trace.capture;

import org.beamstep.model.spec.TimingSpec;
import org.beamstep.trace.pins.Pin;

/**
 * A timing laid over a trace's samples.
 *
 * @param origin the clock of dot 0 of line 0 of frame 0; negative if the trace starts after it
 * @param panel whether any line may have de, or go without
 */
public record Raster(TimingSpec timing, long origin, boolean panel) {
  /** Lines the timing up with de. The first picture may have begun before the trace did. */
  public static Raster onDe(Samples samples, TimingSpec timing, boolean panel) {
    long length = samples.length();
    long rise = samples.find(Sample.DE, Sample.DE, 0);
    long fall = samples.find(Sample.DE, 0, rise);
    boolean vBlank = !panel && timing.vTotal() > timing.vActive();
    long pulse =
        timing.hTotal() > timing.hActive()
            ? timing.hActive()
            : vBlank ? (long) timing.hActive() * timing.vActive() : 0;
    // Counters held in reset stretch the first pulse, so its end is the better mark.
    Raster first = new Raster(timing, pulse == 0 || fall == length ? rise : fall - pulse, panel);
    long second = vBlank ? first.nextPicture(samples, rise) : length;
    if (second == length) {
      return first;
    }
    Raster partial = first.movedTo(second - timing.frameClocks());
    return partial.holdsUntil(samples, rise) > first.holdsUntil(samples, rise) ? partial : first;
  }

  /** Lines the timing up with hsync, in the line that vsync names. */
  public static Raster onSyncs(Samples samples, TimingSpec timing) {
    int hTotal = timing.hTotal();
    SyncEdges h = SyncEdges.of(samples, Sample.HSYNC, 0, hTotal, samples.length());
    long dot =
        h.start(h.isPositive(timing.hSync(), timing.hSyncPositive()))
                .orElse(timing.hActive() + timing.hFront())
            - timing.hActive()
            - timing.hFront();
    Raster raster = new Raster(timing, dot, false).onVsync(samples);
    // Frame 0 is the first with a line in the trace; the first edge may only be the end of reset.
    long running =
        samples.nextChange(
            Sample.HSYNC, samples.nextChange(Sample.HSYNC, 0, samples.length()), samples.length());
    long earliest = running - (long) timing.vActive() * hTotal;
    return raster.movedTo(earliest + Math.floorMod(raster.origin - earliest, timing.frameClocks()));
  }

  /** Moves by whole lines, less than a frame back, to where vsync fits best. */
  public Raster onVsync(Samples samples) {
    int hTotal = timing.hTotal();
    SyncEdges v =
        SyncEdges.of(samples, Sample.VSYNC, origin, timing.frameClocks(), samples.length());
    long expected = (long) (timing.vActive() + timing.vFront()) * hTotal;
    long start =
        v.start(v.isPositive((long) timing.vSync() * hTotal, timing.vSyncPositive()))
            .orElse(expected);
    long lines = Math.floorMod(Math.round((double) (expected - start) / hTotal), timing.vTotal());
    return movedTo(origin - lines * hTotal);
  }

  public Raster movedTo(long clock) {
    return new Raster(timing, clock, panel);
  }

  /** The first clock that both the trace and the raster have. */
  public long start() {
    return Math.max(0, origin);
  }

  public long clockOf(long frame, int line) {
    return origin + frame * timing.frameClocks() + (long) line * timing.hTotal();
  }

  public long frameAt(long clock) {
    return Math.floorDiv(clock - origin, timing.frameClocks());
  }

  public int lineAt(long clock) {
    return (int) (Math.floorMod(clock - origin, timing.frameClocks()) / timing.hTotal());
  }

  public int dotAt(long clock) {
    return Math.floorMod(clock - origin, timing.hTotal());
  }

  /** Where de next rises out of vertical blanking; else the length. */
  public long nextPicture(Samples samples, long from) {
    long end =
        Outline.endOfPicture(samples, from, Outline.pause(timing.hActive(), timing.hTotal()));
    return samples.find(Sample.DE, Sample.DE, end);
  }

  /** The first clock in which hsync, vsync or de is not as the timing has it; else {@code to}. */
  public long firstDifference(Samples samples, Pin pin, long from, long to) {
    long bit = Sample.bit(pin);
    int syncStart = timing.hActive() + timing.hFront();
    int[] boundaries = {timing.hActive(), syncStart, syncStart + timing.hSync()};
    for (long clock = from; clock < to; ) {
      int dot = dotAt(clock);
      boolean actual = samples.isHigh(bit, clock);
      boolean expected =
          switch (pin) {
            case HSYNC -> timing.hsyncAt(dot);
            case VSYNC -> timing.vsyncAt(lineAt(clock));
            default ->
                dot < timing.hActive() && (panel ? actual : lineAt(clock) < timing.vActive());
          };
      if (actual != expected) {
        return clock;
      }
      int next = timing.hTotal();
      for (int boundary : boundaries) {
        next = boundary > dot ? Math.min(next, boundary) : next;
      }
      long limit = Math.min(to, clock - dot + next);
      clock = samples.nextChange(bit, clock, limit);
      if (clock < limit) {
        return clock;
      }
    }
    return to;
  }

  private long holdsUntil(Samples samples, long from) {
    return firstDifference(samples, Pin.DE, Math.max(from, origin), samples.length());
  }
}
