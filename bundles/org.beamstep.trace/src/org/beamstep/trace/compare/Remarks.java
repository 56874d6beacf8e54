package org.beamstep.trace.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamstep.base.Numbers;
import org.beamstep.io.modes.Rates;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.trace.capture.Capture;
import org.beamstep.trace.capture.Words;
import org.beamstep.trace.compare.Finding.Kind;
import org.beamstep.trace.pins.Pin;

/** What a verdict does not cover, and what several findings suggest together. */
final class Remarks {
  private static final double CLOCK_TOLERANCE = 0.005;

  private Remarks() {}

  static List<String> on(Overlay overlay, List<Finding> findings, boolean settled) {
    List<String> notes = new ArrayList<>();
    coverage(overlay, settled, notes);
    hints(overlay, findings, notes);
    return notes;
  }

  private static void coverage(Overlay overlay, boolean settled, List<String> notes) {
    Capture capture = overlay.capture();
    long origin = overlay.raster().origin();
    if (!capture.pins().has(Pin.DE)) {
      notes.add(
          "There is no de: the model's porches place the picture after the syncs. A shift of a sync therefore shows as the opposite shift of the color.");
    }
    if (origin > 0) {
      notes.add(
          "Frame 0 starts "
              + Numbers.count(origin, "clock")
              + " into the trace; what comes before it was not compared.");
    } else if (origin < 0) {
      notes.add(
          "The trace starts "
              + Numbers.count(-origin, "clock")
              + " into a frame, "
              + (settled ? "whose colors were not compared." : "which was taken to be frame 0."));
    }
    Stream.of(Pin.HSYNC, Pin.VSYNC, Pin.RGB, Pin.LINE)
        .filter(pin -> !capture.pins().has(pin) && (pin != Pin.LINE || overlay.raster().panel()))
        .forEach(
            pin -> notes.add("There is no " + pin.label() + " pin, so that was not compared."));
    if (capture.pins().has(Pin.RGB) && !capture.depth().isFull()) {
      notes.add(
          "Colors are "
              + capture.depth()
              + "; they were compared with the top bits of the model's.");
    }
    if (settled && overlay.raster().panel()) {
      notes.add(
          "Each line was compared with the settled picture; the order of the lines was not compared.");
    }
    long modelHz = overlay.model().pixelClockHz();
    if (capture.clockHz() > 0
        && Math.abs(capture.clockHz() - modelHz) > CLOCK_TOLERANCE * modelHz) {
      notes.add(
          "The trace's clock is "
              + Rates.megahertz(capture.clockHz())
              + " MHz and the model's "
              + Rates.megahertz(modelHz)
              + " MHz; only clocks are counted.");
    }
  }

  private static void hints(Overlay overlay, List<Finding> findings, List<String> notes) {
    TimingSpec model = overlay.model();
    int hTotal = overlay.raster().timing().hTotal();
    long hsync = shift(findings, Pin.HSYNC);
    long vsync = shift(findings, Pin.VSYNC);
    if (hsync != 0 && hsync == vsync) {
      notes.add(
          "Both syncs are off by the same amount, so it may be de that is "
              + Words.span(hsync, hTotal)
              + (hsync > 0 ? " early." : " late."));
    } else if (vsync != 0
        && Math.floorMod(vsync - hsync, hTotal) == model.hActive() + model.hFront()) {
      notes.add(
          "The trace's vsync changes with hsync, as in the VESA and CTA standards; the model's changes at dot 0.");
    }
  }

  private static long shift(List<Finding> findings, Pin pin) {
    return findings.stream()
        .filter(finding -> finding.signal() == pin && finding.kind() == Kind.SHIFT)
        .mapToLong(Finding::clocks)
        .sum();
  }
}
