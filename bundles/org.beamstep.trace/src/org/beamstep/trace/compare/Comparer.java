package org.beamstep.trace.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Program;
import org.beamstep.trace.capture.Capture;
import org.beamstep.trace.capture.Sample;
import org.beamstep.trace.capture.Stages;
import org.beamstep.trace.compare.Finding.Kind;
import org.beamstep.trace.pins.Pin;
import org.beamstep.trace.pins.PinMap;

/**
 * Holds a trace against the model. A match means that every compared pin is equal in every clock
 * from the start of the first frame; the diagnoses only put a difference into words.
 */
public final class Comparer {
  private static final List<Pin> COMPARED =
      List.of(Pin.HSYNC, Pin.VSYNC, Pin.DE, Pin.RGB, Pin.LINE);

  /** How far past the trace's end the model runs for the sake of a hint. */
  private static final int HINT_FRAMES = 64;

  private final Program program;
  private final Capture capture;
  private final boolean settled;
  private final Progress progress;
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Optional<Comparison.Pictures> pictures = Optional.empty();
  private long frames;

  private Comparer(Program program, Capture capture, boolean settled, Progress progress) {
    this.program = program;
    this.capture = capture;
    this.settled = settled;
    this.progress = progress;
  }

  /**
   * @param choices those of {@link PinMap#of}
   * @param settled whether each frame is held against the model's last, not the one of its number
   */
  public static Comparison compare(
      Program program, Path trace, List<String> choices, boolean settled, Progress progress)
      throws InputException {
    Stages stages = new Stages(progress, 75);
    try (Capture capture =
        Capture.read(
            trace, choices, pins -> checkPins(pins, program.spec(), settled), stages.reading())) {
      Comparer comparer = new Comparer(program, capture, settled, stages.analysis());
      comparer.compare();
      comparer.notes.addAll(0, capture.notes());
      return new Comparison(
          List.copyOf(comparer.findings),
          List.copyOf(comparer.notes),
          capture.pins(),
          comparer.frames,
          comparer.pictures);
    }
  }

  /** Refuses to go without a pin that the model drives, unless the user says so. */
  public static void checkPins(PinMap pins, AdapterSpec spec, boolean settled)
      throws InputException {
    pins.require(Pin.CLK);
    if (spec.panel() == null) {
      pins.drop(Pin.LINE);
    } else {
      pins.require(Pin.DE);
      if (settled) {
        pins.require(Pin.LINE);
      }
      pins.expect(Pin.LINE);
    }
    if (!pins.has(Pin.DE)) {
      pins.require(Pin.HSYNC);
      pins.require(Pin.VSYNC);
    }
    if (spec.timing().hSync() > 0) {
      pins.expect(Pin.HSYNC);
    }
    if (spec.timing().vSync() > 0) {
      pins.expect(Pin.VSYNC);
    }
    pins.expect(Pin.RGB);
  }

  private void compare() {
    Hookup.check(capture, program.spec().timing()).ifPresent(findings::add);
    if (!findings.isEmpty()) {
      return;
    }
    Reference reference =
        settled
            ? SettledReference.within(Long.MAX_VALUE, program, progress).orElseThrow()
            : new RunReference(program);
    Overlay overlay = Overlay.of(capture, reference, program.spec().panel() != null);
    if (findUnknowns(overlay)) {
      return;
    }
    frames = overlay.wholeFrames();
    if (!overlay.hasPicture()) {
      findings.add(
          new Finding(Pin.DE, Kind.STUCK, "de is never high, so the trace has no whole frame"));
      return;
    }
    findings.addAll(TimingDiagnosis.of(overlay));
    if (frames == 0 && overlay.end() == capture.samples().length()) {
      findings.add(
          new Finding(
              Pin.DE,
              Kind.INCOMPLETE,
              "the trace has no whole frame in its "
                  + Numbers.count(capture.samples().length(), "clock")
                  + "; a frame takes "
                  + overlay.raster().timing().frameClocks()
                  + ", so simulate for longer"));
    }
    if (capture.strayClocks() >= reference.timing().frameClocks()) {
      findings.add(
          new Finding(
              Pin.RESET,
              Kind.INCOMPLETE,
              "reset comes again, which leaves "
                  + capture.strayClocks()
                  + " clocks uncompared; dump one run, or map reset to none"));
    }
    compareColors(overlay);
    notes.addAll(Remarks.on(overlay, findings, settled));
  }

  /** Whether a timing pin has an x or z within the frames, which leaves nothing to go by. */
  private boolean findUnknowns(Overlay overlay) {
    long length = capture.samples().length();
    long frameStart = overlay.hasPicture() ? overlay.raster().start() : 0;
    boolean lost = false;
    for (Pin pin : COMPARED) {
      // Without a reset pin, all before the first frame may be reset.
      long clock = capture.firstUnknown(pin, capture.hasReset() ? 0 : frameStart);
      long later = capture.firstUnknown(pin, frameStart);
      if (clock < length) {
        Finding.Spot spot = overlay.spot(Math.max(clock, frameStart));
        String place = overlay.hasPicture() ? spot.toString() : capture.timeOf(clock);
        String cause =
            later < length
                ? "after reset, first at " + place
                : "for "
                    + Numbers.count(
                        capture.samples().nextChange(Sample.unknown(pin), clock, length) - clock,
                        "clock")
                    + " between reset and the first frame; reset its registers, or map reset to none";
        findings.add(new Finding(pin, Kind.UNKNOWN, pin.label() + " is x or z " + cause).at(spot));
      }
      lost |= later < length && pin != Pin.RGB;
    }
    return lost;
  }

  private void compareColors(Overlay overlay) {
    RowWalk walk =
        new RowWalk(overlay, overlay.reference(), settled ? overlay.firstWholeFrame() : 0);
    ColorDiagnosis colors = new ColorDiagnosis(walk, Stages.part(progress, 0, 80));
    findings.addAll(colors.findings());
    pictures = capture.pins().has(Pin.RGB) ? Optional.of(colors.pictures()) : Optional.empty();
    if (!settled && colors.wrongDots() > 0 && frames > 0 && !overlay.raster().panel()) {
      Progress rest = Stages.part(progress, 80, 100);
      SettledReference.within(frames + HINT_FRAMES, program, rest)
          .ifPresent(
              last -> {
                Tally tally = new Tally(overlay, Theory.faithful(capture.depth().mask()));
                new RowWalk(overlay, last, 0).walk(tally::add, rest);
                if (tally.wrongDots < colors.wrongDots()) {
                  notes.add(
                      (tally.wrongDots == 0
                              ? "Every frame has the colors of"
                              : "The trace is nearer to")
                          + " the model's last frame. If the design does not replay the script, compare with the settled picture (--settled).");
                }
              });
    }
  }
}
