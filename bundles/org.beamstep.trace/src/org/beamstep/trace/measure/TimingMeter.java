package org.beamstep.trace.measure;

import java.nio.file.Path;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;
import org.beamstep.io.modes.VideoMode;
import org.beamstep.io.modes.VideoModes;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.trace.capture.Capture;
import org.beamstep.trace.capture.Outline;
import org.beamstep.trace.capture.Pulses;
import org.beamstep.trace.capture.Raster;
import org.beamstep.trace.capture.Sample;
import org.beamstep.trace.capture.Samples;
import org.beamstep.trace.capture.SyncEdges;
import org.beamstep.trace.capture.Timings;
import org.beamstep.trace.pins.Pin;

/** Works out a timing from the pins alone, and notes what it had to assume. */
final class TimingMeter {
  private static final int LARGEST_DIVIDER = 16;

  /** A sync pulse, in dots or lines from the start of the picture. */
  private record Sync(int start, int width, boolean positive) {}

  private final Path trace;
  private final Capture capture;
  private final Samples samples;
  private final List<String> notes;

  TimingMeter(Path trace, Capture capture, List<String> notes) {
    this.trace = trace;
    this.capture = capture;
    this.notes = notes;
    samples = capture.samples();
  }

  /** Divides the clock where that turns a line of no standard length into a standard one. */
  static void findPixelClock(Capture capture) {
    Outline totals = Outline.ofSyncs(capture.samples());
    for (int by = 1; by <= LARGEST_DIVIDER && totals.vTotal() > 0; by++) {
      int line = totals.hTotal() % by == 0 ? totals.hTotal() / by : 0;
      boolean standard =
          VideoModes.all().stream()
              .map(VideoMode::timing)
              .anyMatch(
                  t ->
                      t.hTotal() == line
                          && Math.abs(t.vTotal() - totals.vTotal()) <= t.vTotal() / 50);
      if (standard && (by == 1 || capture.divideClock(by))) {
        return;
      }
    }
  }

  Raster measure() throws InputException {
    if (Outline.syncsAreSwapped(samples)) {
      throw new InputException(
          trace,
          "hsync and vsync are swapped; map each to the other's signal (pins: "
              + capture.pins()
              + ")");
    }
    Raster raster = capture.pins().has(Pin.DE) ? byDe() : byStandardMode();
    TimingSpec t = raster.timing();
    Sync h = sync(raster, Pin.HSYNC, t.hActive(), t.hTotal(), 1);
    Sync v = sync(raster, Pin.VSYNC, t.vActive(), t.frameClocks(), t.hTotal());
    TimingSpec timing =
        new TimingSpec(
            capture.clockHz(),
            t.hActive(),
            h.start() - t.hActive(),
            h.width(),
            t.hTotal() - h.start() - h.width(),
            t.vActive(),
            v.start() - t.vActive(),
            v.width(),
            t.vTotal() - v.start() - v.width(),
            h.positive(),
            v.positive(),
            1,
            1);
    if (Math.min(
            Math.min(timing.hFront(), timing.hBack()), Math.min(timing.vFront(), timing.vBack()))
        < 0) {
      notes.add("A sync pulse overlaps the picture, so a porch is negative.");
    }
    return new Raster(timing, raster.origin(), raster.panel());
  }

  InputException noWholeFrame() {
    return noWholeFrame("simulate for two frames or more");
  }

  private InputException noWholeFrame(String wayOut) {
    return new InputException(
        trace,
        "no whole frame in the trace's "
            + Numbers.count(samples.length(), "clock")
            + "; "
            + wayOut
            + " (pins: "
            + capture.pins()
            + ")");
  }

  private Raster byDe() throws InputException {
    Outline de = Outline.ofDe(samples);
    if (de.hActive() == 0) {
      throw noWholeFrame("de does not pulse line by line");
    }
    Outline syncs = Outline.ofSyncs(samples);
    // A counter that happens to be called line does not make a panel.
    if (capture.pins().has(Pin.LINE) && !capture.pins().isChosen(Pin.LINE) && countsLines(de)) {
      capture.pins().drop(Pin.LINE);
    }
    boolean panel = capture.pins().has(Pin.LINE);
    int hTotal = panel && syncs.hTotal() > de.hActive() ? syncs.hTotal() : de.hTotal();
    int vActive = panel ? linesSent() : de.vActive();
    if (vActive == 0) {
      throw noWholeFrame();
    }
    int vTotal = panel || de.vTotal() == 0 ? syncs.vTotal() : de.vTotal();
    boolean vsyncPulses = samples.nextChange(Sample.VSYNC, 0, samples.length()) < samples.length();
    if (vTotal == 0 && !panel && !vsyncPulses && capture.pins().has(Pin.VSYNC)) {
      throw noWholeFrame("it ends before the first vsync");
    }
    if (vTotal == 0 && (!panel || vsyncPulses)) {
      vTotal = (int) Math.min(Integer.MAX_VALUE / 2, samples.length() / hTotal);
      notes.add(
          "The trace shows one frame only. It is taken to span that frame exactly, which decides vActive and vBack; simulate for longer to be sure.");
    }
    Outline outline = new Outline(de.hActive(), hTotal, vActive, Math.max(vActive, vTotal));
    if (!outline.isHoldable()) {
      throw new LimitException(
          Place.of(trace),
          "the picture is "
              + de.hActive()
              + " x "
              + vActive
              + ", above the limit of 8192 x 8192 active dots; is the clock the pixel clock?");
    }
    TimingSpec blank = new TimingSpec(0, 0, 0, 0, 0, 0, 0, 0, 0, false, false, 1, 1);
    return Raster.onDe(samples, Timings.resized(blank, outline), panel);
  }

  private Raster byStandardMode() throws InputException {
    Outline totals = Outline.ofSyncs(samples);
    int hTotal = totals.hTotal();
    if (hTotal == 0 || totals.vTotal() == 0) {
      throw noWholeFrame("without de, it takes two vsync pulses");
    }
    int hSync = narrower(Pulses.of(samples, Sample.HSYNC), 1);
    int vSync = narrower(Pulses.of(samples, Sample.VSYNC), hTotal);
    VideoMode mode =
        VideoModes.nearestBySync(hTotal, hSync, totals.vTotal(), vSync, capture.clockHz());
    TimingSpec t = mode.timing();
    if (Math.abs(hTotal - hSync - t.hTotal() + t.hSync()) > t.hBack()
        || Math.abs(totals.vTotal() - vSync - t.vTotal() + t.vSync()) > t.vBack()) {
      throw new InputException(
          trace,
          "there is no de, and no standard mode is near "
              + hTotal
              + " clocks a line and "
              + totals.vTotal()
              + " lines a frame; map de or a clock enable, or compare with a configuration (pins: "
              + capture.pins()
              + ")");
    }
    notes.add(
        "There is no de: the picture's size and the front porches are those of the nearest standard mode, "
            + mode.label()
            + ".");
    return Raster.onSyncs(samples, Timings.resized(t, totals));
  }

  private Sync sync(Raster raster, Pin pin, int active, long period, int unit) {
    long bit = Sample.bit(pin);
    SyncEdges edges = SyncEdges.of(samples, bit, raster.origin(), period, samples.length());
    if (edges.isEmpty()) {
      notes.add(
          (capture.pins().has(pin) ? "There is no pulse on " : "There is no ")
              + pin.label()
              + ", so all of its blanking counts as back porch.");
      return new Sync(
          active, 0, capture.pins().has(pin) && !samples.isHigh(bit, samples.length() - 1));
    }
    // The pulse is the level that the middle of the picture does not have.
    long middle = (long) active * unit / 2;
    boolean positive =
        Math.floorMod(middle - edges.start(true).orElse(0), period) >= edges.width(true);
    long start = edges.start(positive).orElse(0);
    start += start < middle ? period : 0;
    if (!edges.steady()) {
      notes.add(
          "The pulses on " + pin.label() + " are not all alike; these figures are the usual ones.");
    } else if (start % unit != 0) {
      notes.add(
          "The pulse on vsync starts at dot "
              + start % unit
              + ", not at dot 0; the porches are rounded to whole lines.");
    }
    return new Sync(
        rounded(start, unit), Math.max(1, rounded(edges.width(positive), unit)), positive);
  }

  /** Whether the line pin only counts up through pictures that vertical blanking parts. */
  private boolean countsLines(Outline de) {
    long previous = -1;
    for (long rise = nextLine(0);
        rise < samples.length() && de.vActive() > 0;
        rise = nextLine(samples.find(Sample.DE, 0, rise))) {
      long fall = samples.find(Sample.DE, 0, rise);
      long next = nextLine(fall);
      previous = samples.line(fall - 1);
      boolean last = next - fall >= de.hTotal();
      if (next < samples.length()
          && samples.line(next) != (last ? previous + 1 - de.vActive() : previous + 1)) {
        return false;
      }
    }
    return previous >= 0;
  }

  private int linesSent() {
    int highest = -1;
    for (long rise = nextLine(0);
        rise < samples.length();
        rise = nextLine(samples.find(Sample.DE, 0, rise))) {
      highest = Math.max(highest, samples.line(rise));
    }
    return highest + 1;
  }

  private long nextLine(long from) {
    return samples.find(Sample.DE, Sample.DE, from);
  }

  private static int narrower(Pulses pulses, int unit) {
    return rounded(Math.min(pulses.high(), pulses.period() - pulses.high()), unit);
  }

  private static int rounded(long clocks, int unit) {
    return (int) Math.round((double) clocks / unit);
  }
}
