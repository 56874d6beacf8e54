package org.beamstep.trace.compare;

import org.beamstep.model.spec.TimingSpec;
import org.beamstep.trace.capture.Capture;
import org.beamstep.trace.capture.Outline;
import org.beamstep.trace.capture.Pulses;
import org.beamstep.trace.capture.Raster;
import org.beamstep.trace.capture.Sample;
import org.beamstep.trace.capture.Samples;
import org.beamstep.trace.capture.Timings;
import org.beamstep.trace.pins.Pin;

/**
 * A trace lined up with the model. There is one alignment, for all pins, so none can hide a shift.
 *
 * @param raster with the trace's own sizes where those are not the model's
 * @param end the clock from which de no longer follows the raster, or the trace's length
 */
record Overlay(Capture capture, Reference reference, Raster raster, long end) {
  static Overlay of(Capture capture, Reference reference, boolean panel) {
    Samples samples = capture.samples();
    TimingSpec model = reference.timing();
    if (!capture.pins().has(Pin.DE)) {
      TimingSpec timing = Timings.resized(model, Outline.ofSyncs(samples));
      return new Overlay(capture, reference, Raster.onSyncs(samples, timing), samples.length());
    }
    Overlay plain = onDe(capture, reference, model, panel);
    if (plain.end == samples.length()) {
      return plain;
    }
    Outline de = Outline.ofDe(samples);
    // Idle periods part a panel's lines, so de says little about its totals.
    int panelLine = (int) Math.min(de.hTotal(), Pulses.of(samples, Sample.HSYNC).period());
    Outline outline = panel ? new Outline(de.hActive(), panelLine, 0, 0) : de;
    Overlay resized =
        outline.isHoldable()
            ? onDe(capture, reference, Timings.resized(model, outline), panel)
            : plain;
    return resized.end > plain.end ? resized : plain;
  }

  Samples samples() {
    return capture.samples();
  }

  TimingSpec model() {
    return reference.timing();
  }

  /** False if there is a de and it is never high. */
  boolean hasPicture() {
    return !capture.pins().has(Pin.DE)
        || samples().find(Sample.DE, Sample.DE, 0) < samples().length();
  }

  /** The number of the first frame that the trace has from its top. */
  long firstWholeFrame() {
    return raster.origin() >= 0 ? 0 : raster.frameAt(-1) + 1;
  }

  /** Output registers delay a frame, so a dump of one frame's clocks lacks some back porch. */
  long wholeFrames() {
    TimingSpec timing = raster.timing();
    long porch = raster.panel() ? 0 : Math.max(0, (long) timing.vBack() * timing.hTotal());
    long slack = end == samples().length() ? Math.min(raster.start(), porch) : 0;
    return Math.max(0, raster.frameAt(end + slack) - firstWholeFrame());
  }

  Finding.Spot spot(long clock) {
    int period = raster.lineAt(clock);
    return spot(clock, raster.panel() || period >= model().vActive() ? Reference.IDLE : period);
  }

  /** The line is the one that the model shows then. */
  Finding.Spot spot(long clock, int line) {
    int period = raster.lineAt(clock);
    int dot = raster.dotAt(clock);
    long frame = raster.frameAt(clock);
    long modelClock = reference.clockOf(Math.max(0, frame), period, line) + dot;
    boolean shown = line != Reference.IDLE && dot < model().hActive();
    return new Finding.Spot(
        frame, dot, shown ? line : period, shown, modelClock, capture.timeOf(clock));
  }

  private static Overlay onDe(
      Capture capture, Reference reference, TimingSpec timing, boolean panel) {
    Samples samples = capture.samples();
    Raster raster = Raster.onDe(samples, timing, panel);
    // A panel's de has no frames; a run starts with line 0, and for a later start vsync must tell.
    if (panel
        && raster.start() < samples.length()
        && (raster.origin() < 0 || samples.line(raster.start()) > 0)) {
      raster = raster.onVsync(samples);
    }
    long from =
        panel ? Math.max(raster.start(), samples.find(Sample.DE, Sample.DE, 0)) : raster.start();
    return new Overlay(
        capture,
        reference,
        raster,
        raster.firstDifference(samples, Pin.DE, from, samples.length()));
  }
}
