package org.beamstep.trace.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Picture;
import org.beamstep.base.Progress;
import org.beamstep.io.modes.ModeMatch;
import org.beamstep.io.modes.Rates;
import org.beamstep.io.modes.VideoModes;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.trace.capture.Capture;
import org.beamstep.trace.capture.Raster;
import org.beamstep.trace.capture.Stages;
import org.beamstep.trace.pins.Pin;
import org.beamstep.trace.pins.PinMap;

/** The timing and the frames of a video trace. Pictures can be had until it is closed. */
public final class Measurement implements AutoCloseable {
  private final Capture capture;
  private final Raster raster;
  private final Frames frames;
  private final List<String> notes;

  private Measurement(Path trace, Capture capture, Progress progress) throws InputException {
    this.capture = capture;
    if (capture.emptiness().isPresent()) {
      throw new InputException(trace, capture.emptiness().get());
    }
    TimingMeter.findPixelClock(capture);
    notes = new ArrayList<>(capture.notes());
    TimingMeter meter = new TimingMeter(trace, capture, notes);
    raster = meter.measure();
    frames = new Frames(capture, raster, progress);
    if (frames.crcs().isEmpty()) {
      throw meter.noWholeFrame();
    }
    addRemarks();
  }

  /** The choices are those of {@link PinMap#of}. */
  public static Measurement of(Path trace, List<String> choices, Progress progress)
      throws InputException {
    Stages stages = new Stages(progress, 90);
    Capture capture = Capture.read(trace, choices, Measurement::checkPins, stages.reading());
    try {
      return new Measurement(trace, capture, stages.analysis());
    } catch (InputException | RuntimeException e) {
      capture.close();
      throw e;
    }
  }

  /** Refuses pins that give no timing. */
  public static void checkPins(PinMap pins) throws InputException {
    pins.require(Pin.CLK);
    if (!pins.has(Pin.DE)) {
      pins.require(Pin.HSYNC);
      pins.require(Pin.VSYNC);
      pins.drop(Pin.LINE);
    }
  }

  /** Its clock is 0 if the trace has no time scale. A porch is negative where sync overlaps de. */
  public TimingSpec timing() {
    return raster.timing();
  }

  public ModeMatch nearestMode() {
    return VideoModes.nearest(timing());
  }

  /** The timing for people, a line each. */
  public List<String> describe() {
    TimingSpec t = timing();
    String axis = "%s %d active + %d front + %d sync + %d back = %d %s, sync active %s";
    return List.of(
        t.pixelClockHz() > 0 ? Rates.describe(t) : t.hActive() + "x" + t.vActive(),
        String.format(
            Locale.ROOT,
            axis,
            "Line:",
            t.hActive(),
            t.hFront(),
            t.hSync(),
            t.hBack(),
            t.hTotal(),
            "clocks",
            t.hSyncPositive() ? "high" : "low"),
        String.format(
            Locale.ROOT,
            axis,
            "Frame:",
            t.vActive(),
            t.vFront(),
            t.vSync(),
            t.vBack(),
            t.vTotal(),
            "lines",
            t.vSyncPositive() ? "high" : "low"),
        "Nearest standard mode: " + nearestMode().describe());
  }

  /** The CRC-32 of each whole frame; of a panel, of what it holds when the frame ends. */
  public List<Integer> frameCrcs() {
    return frames.crcs();
  }

  /** The picture of a whole frame, counted from 0. */
  public synchronized Picture picture(int frame) {
    return frames.picture(frame);
  }

  public PinMap pins() {
    return capture.pins();
  }

  /** What was left out or assumed, and what is odd, a sentence each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public synchronized void close() {
    capture.close();
  }

  private void addRemarks() {
    if (!capture.pins().has(Pin.RGB)) {
      notes.add("No color pins were found, so the pictures are black.");
    } else if (!capture.depth().isFull()) {
      notes.add(
          "Colors are "
              + capture.depth()
              + "; pictures and CRCs repeat each channel's bits to fill eight.");
    }
    if (raster.panel()) {
      notes.add(
          "With a line pin this is a panel: vActive follows from the highest line sent, and frames count from the first.");
    }
    if (capture.clockHz() == 0) {
      notes.add("The trace gives no usable time scale, so the rates are unknown.");
    }
    if (frames.broken() > 0) {
      notes.add(
          "Left out "
              + Numbers.count(frames.broken(), "frame")
              + " in which de departs from this timing.");
    }
    if (capture.strayClocks() > 0) {
      notes.add(
          "Reset comes more than once; only the busiest stretch between resets was measured.");
    }
    for (Pin pin : List.of(Pin.HSYNC, Pin.VSYNC, Pin.DE, Pin.RGB, Pin.LINE)) {
      long clock = capture.firstUnknown(pin, raster.start());
      if (clock < capture.samples().length()) {
        notes.add(
            "There is an x or z on "
                + pin.label()
                + ", first at "
                + capture.timeOf(clock)
                + "; it was read as 0.");
      }
    }
  }
}
