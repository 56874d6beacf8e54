package org.beamstep.trace.compare;

import java.util.Optional;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.trace.capture.Capture;
import org.beamstep.trace.capture.Outline;
import org.beamstep.trace.capture.Pulses;
import org.beamstep.trace.capture.Sample;
import org.beamstep.trace.compare.Finding.Kind;
import org.beamstep.trace.pins.Pin;

/** Mistakes in how a trace is connected, whose many consequences would only bury them. */
final class Hookup {
  /** A testbench that rounds its clock's period is this near to the model's frequency. */
  private static final double SAME_CLOCK = 0.02;

  private Hookup() {}

  /** Divides the capture's clock where that gives the model's line at the model's frequency. */
  static Optional<Finding> check(Capture capture, TimingSpec model) {
    if (capture.emptiness().isPresent()) {
      return Optional.of(new Finding(Pin.DE, Kind.INCOMPLETE, capture.emptiness().get()));
    }
    if (Outline.syncsAreSwapped(capture.samples())) {
      return Optional.of(new Finding(Pin.HSYNC, Kind.ORDER, "hsync and vsync are swapped"));
    }
    Pulses hsync = Pulses.of(capture.samples(), Sample.HSYNC);
    long times = hsync.period() / model.hTotal();
    long high = model.hSyncPositive() ? model.hSync() : model.hTotal() - model.hSync();
    if (times < 2
        || hsync.period() != times * model.hTotal()
        || hsync.high() != times * high && hsync.period() - hsync.high() != times * high) {
      return Optional.empty();
    }
    boolean sameRate =
        Math.abs((double) capture.clockHz() / times / model.pixelClockHz() - 1) < SAME_CLOCK;
    if (sameRate && capture.divideClock((int) times)) {
      return Optional.empty();
    }
    String message =
        "each dot lasts " + times + " clocks; map clk to the pixel clock, or ce to its enable";
    return Optional.of(
        new Finding(Pin.HSYNC, Kind.PERIOD, message).with(model.hTotal(), hsync.period()));
  }
}
