package org.beamstep.trace.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.trace.capture.Raster;
import org.beamstep.trace.capture.Sample;
import org.beamstep.trace.capture.SyncEdges;
import org.beamstep.trace.capture.Words;
import org.beamstep.trace.compare.Finding.Kind;
import org.beamstep.trace.pins.Pin;

/** Checks de and the syncs in every clock, and explains a difference by their pulses. */
final class TimingDiagnosis {
  /** The model's pulse, in clocks from the start of its period. */
  private record Pulse(Pin pin, long start, long width, long period, boolean positive) {}

  private final Overlay overlay;
  private final Raster raster;
  private final TimingSpec model;
  private final TimingSpec trace;
  private final List<Finding> findings = new ArrayList<>();

  private TimingDiagnosis(Overlay overlay) {
    this.overlay = overlay;
    raster = overlay.raster();
    model = overlay.model();
    trace = raster.timing();
  }

  static List<Finding> of(Overlay overlay) {
    return new TimingDiagnosis(overlay).diagnose();
  }

  private List<Finding> diagnose() {
    boolean de = overlay.capture().pins().has(Pin.DE);
    size(Pin.DE, Kind.WIDTH, "active dots a line", model.hActive(), trace.hActive(), 1);
    size(de ? Pin.DE : Pin.HSYNC, Kind.PERIOD, "clocks a line", model.hTotal(), trace.hTotal(), 1);
    size(
        Pin.DE,
        Kind.HEIGHT,
        "active lines a frame",
        model.vActive(),
        trace.vActive(),
        trace.hTotal());
    size(
        de ? Pin.DE : Pin.VSYNC,
        Kind.PERIOD,
        "lines a frame",
        model.vTotal(),
        trace.vTotal(),
        trace.hTotal());
    if (overlay.end() < overlay.samples().length()) {
      irregular(Pin.DE, overlay.end(), "; nothing after that was compared");
    }
    long line = trace.hTotal();
    sync(
        new Pulse(
            Pin.HSYNC,
            model.hActive() + model.hFront(),
            model.hSync(),
            line,
            model.hSyncPositive()));
    sync(
        new Pulse(
            Pin.VSYNC,
            (model.vActive() + model.vFront()) * line,
            model.vSync() * line,
            trace.frameClocks(),
            model.vSyncPositive()));
    return findings;
  }

  private void size(Pin pin, Kind kind, String what, int expected, int actual, long unit) {
    if (actual != expected) {
      // The place is where the shorter of the two ends, in the first frame that gets there.
      long offset = Math.min(expected, actual) * unit;
      long clock =
          raster.clockOf(raster.origin() + offset < 0 ? overlay.firstWholeFrame() : 0, 0) + offset;
      findings.add(
          new Finding(pin, kind, actual + " " + what + ", not " + expected)
              .with(expected, actual)
              .at(overlay.spot(clock)));
    }
  }

  private void sync(Pulse pulse) {
    if (!overlay.capture().pins().has(pulse.pin())) {
      return;
    }
    long first =
        raster.firstDifference(overlay.samples(), pulse.pin(), raster.start(), overlay.end());
    if (first >= overlay.end()) {
      return;
    }
    List<Finding> causes = explain(pulse, first);
    causes.forEach(cause -> findings.add(cause.at(overlay.spot(first))));
    if (causes.isEmpty()) {
      irregular(pulse.pin(), first, "");
    }
  }

  private List<Finding> explain(Pulse pulse, long first) {
    Pin pin = pulse.pin();
    String name = pin.label();
    SyncEdges edges =
        SyncEdges.of(
            overlay.samples(), Sample.bit(pin), raster.origin(), pulse.period(), overlay.end());
    if (edges.isEmpty()) {
      boolean never =
          overlay.samples().nextChange(Sample.bit(pin), first, overlay.samples().length())
              == overlay.samples().length();
      return never
          ? List.of(new Finding(pin, Kind.STUCK, name + " stays " + level(pin, first)))
          : List.of();
    }
    if (!edges.steady() || pulse.width() == 0 || edges.rise().equals(edges.fall())) {
      return List.of();
    }
    List<Finding> causes = new ArrayList<>();
    boolean both = edges.rise().isPresent() && edges.fall().isPresent();
    boolean inverse = offset(edges.start(!pulse.positive()), pulse.start(), pulse).orElse(1) == 0;
    boolean positive =
        both
            ? edges.isPositive(pulse.width(), pulse.positive() != inverse)
            : pulse.positive() != inverse;
    if (positive != pulse.positive()) {
      causes.add(
          new Finding(
              pin,
              Kind.POLARITY,
              name
                  + (positive
                      ? " is active high, not active low"
                      : " is active low, not active high")));
    }
    OptionalLong starts = offset(edges.start(positive), pulse.start(), pulse);
    OptionalLong ends = offset(edges.start(!positive), pulse.start() + pulse.width(), pulse);
    long early = starts.orElse(ends.orElse(0));
    long late = ends.orElse(early);
    if (early != 0 && late != 0) {
      causes.add(Finding.shift(pin, early, name + " is " + lateness(early)));
    }
    if (early != late) {
      long width = edges.width(positive);
      String edge =
          early == 0
              ? ": it ends " + lateness(late)
              : late == 0 ? ": it starts " + lateness(early) : "";
      causes.add(
          new Finding(
                  pin,
                  Kind.WIDTH,
                  name + " lasts " + span(width) + ", not " + span(pulse.width()) + edge)
              .with(pulse.width(), width));
    }
    return causes;
  }

  /** How late an edge is, by the shorter way round its period. */
  private static OptionalLong offset(OptionalLong actual, long expected, Pulse pulse) {
    long half = (pulse.period() - 1) / 2;
    return actual.isEmpty()
        ? actual
        : OptionalLong.of(
            Math.floorMod(actual.getAsLong() - expected + half, pulse.period()) - half);
  }

  private void irregular(Pin pin, long clock, String consequence) {
    int actual = overlay.samples().isHigh(Sample.bit(pin), clock) ? 1 : 0;
    Finding.Spot spot = overlay.spot(clock);
    String message =
        pin.label()
            + " is "
            + level(pin, clock)
            + " at "
            + spot
            + ", where it should be "
            + (actual == 1 ? "low" : "high")
            + consequence;
    findings.add(new Finding(pin, Kind.IRREGULAR, message).with(1 - actual, actual).at(spot));
  }

  private String level(Pin pin, long clock) {
    return overlay.samples().isHigh(Sample.bit(pin), clock) ? "high" : "low";
  }

  private String lateness(long clocks) {
    return span(clocks) + (clocks > 0 ? " late" : " early");
  }

  private String span(long clocks) {
    return Words.span(clocks, trace.hTotal());
  }
}
