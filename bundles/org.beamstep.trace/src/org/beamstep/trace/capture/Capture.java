package org.beamstep.trace.capture;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Progress;
import org.beamstep.trace.pins.Pin;
import org.beamstep.trace.pins.PinMap;
import org.beamstep.trace.vcd.VcdReader;

/** A trace's pins, clock by clock from the end of reset. Closing it frees its temporary files. */
public final class Capture implements AutoCloseable {
  /** Refuses pins that will not do, before the long read. */
  @FunctionalInterface
  public interface PinCheck {
    void check(PinMap pins) throws InputException;
  }

  private final PinMap pins;
  private final PinSampler sampler;

  private final ColorDepth depth;
  private final ResetWatch.Stretch running;
  private final OptionalDouble timescale;
  private final long strayClocks;
  private final long unknownClocks;
  private final List<String> notes = new ArrayList<>();
  private Samples samples;

  private Capture(VcdReader reader, PinMap pins, PinSampler sampler) {
    this.pins = pins;
    this.sampler = sampler;
    depth = new ColorDepth(sampler.colorBits());
    timescale = reader.header().timescale();
    running = sampler.resets.running();
    strayClocks = sampler.resets.strayClocks();
    unknownClocks = hasReset() ? 0 : powerUpClocks(sampler.samples(0, running.length));
    samples = sampler.samples(running.start + unknownClocks, running.length - unknownClocks);
    if (hasReset()) {
      notes.add("Skipped " + Numbers.count(running.start, "clock") + " before the end of reset.");
    } else if (unknownClocks > 0) {
      notes.add(
          "Skipped "
              + Numbers.count(unknownClocks, "clock")
              + " at the start, with x on all timing pins, as reset.");
    }
    if (reader.isCutOff()) {
      notes.add("The file is cut off; it was read as far as it goes.");
    }
  }

  /** The choices are those of {@link PinMap#of}. */
  public static Capture read(Path trace, List<String> choices, PinCheck check, Progress progress)
      throws InputException {
    try (VcdReader reader = VcdReader.open(trace, progress)) {
      PinMap pins = PinMap.of(trace, reader.header(), choices);
      check.check(pins);
      PinSampler sampler = new PinSampler(pins, reader.header().codes());
      try {
        reader.read(sampler.watched, sampler);
        sampler.advance(0);
        return new Capture(reader, pins, sampler);
      } catch (InputException | RuntimeException e) {
        sampler.discard();
        throw e;
      }
    } catch (UncheckedIOException e) {
      throw InputException.cannotWrite(
          Path.of(System.getProperty("java.io.tmpdir")), Objects.requireNonNull(e.getCause()));
    }
  }

  public PinMap pins() {
    return pins;
  }

  public Samples samples() {
    return samples;
  }

  /**
   * Keeps one clock in so many, for a design that divides its clock and does not dump the result.
   * It does nothing, and returns false, if a pin changes in between or the user has chosen ce.
   */
  public boolean divideClock(int by) {
    Optional<Samples> slower =
        pins.has(Pin.CE) || pins.isChosen(Pin.CE) ? Optional.empty() : samples.divided(by);
    slower.ifPresent(
        divided -> {
          samples = divided;
          notes.add(
              "The pins change only once in "
                  + by
                  + " clocks, so the pixel clock was taken to be clk divided by "
                  + by
                  + "; map ce to none to count every clock.");
        });
    return slower.isPresent();
  }

  public ColorDepth depth() {
    return depth;
  }

  /** What was left out or assumed, a sentence each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Whether a reset pin marks where the samples start. */
  public boolean hasReset() {
    return running.start > 0;
  }

  /** Clocks in which the design ran, left out because a further reset parts them from the rest. */
  public long strayClocks() {
    return strayClocks;
  }

  /** Why there are no samples, if there are none. */
  public Optional<String> emptiness() {
    if (samples.length() > 0) {
      return Optional.empty();
    }
    String enabled = pins.has(Pin.CE) ? " while " + pins.signals().get(Pin.CE) + " is high" : "";
    return Optional.of(
        unknownClocks > 0
            ? "the timing pins are x or z throughout the trace; is the design ever reset?"
            : "the trace is empty: " + pins.signals().get(Pin.CLK) + " never rises" + enabled);
  }

  /** The mean rate of samples; 0 without a time scale. */
  public long clockHz() {
    double seconds = (samples.position(1) - samples.position(0)) * period() * timescale.orElse(0);
    return seconds > 0 ? Math.round(1 / seconds) : 0;
  }

  /** Where a waveform viewer shows the edge that took a sample, given an even clock. */
  public String timeOf(long clock) {
    double units = running.firstTime + (samples.position(clock) - running.start) * period();
    if (timescale.isEmpty()) {
      return "#" + Math.round(units);
    }
    BigDecimal nanoseconds = BigDecimal.valueOf(Math.rint(units) * timescale.getAsDouble() * 1e9);
    return nanoseconds.setScale(3, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString()
        + " ns";
  }

  /** The first clock from this one on with an x or z on a pin; else the length. */
  public long firstUnknown(Pin pin, long from) {
    return samples.find(Sample.unknown(pin), Sample.unknown(pin), from);
  }

  @Override
  public void close() {
    sampler.discard();
  }

  private double period() {
    return running.length < 2 ? 0 : (running.lastTime - running.firstTime) / (running.length - 1);
  }

  /** With no reset pin to go by, reset lasts until a timing pin has a level. */
  private long powerUpClocks(Samples all) {
    long flags = 0;
    for (Pin pin : List.of(Pin.HSYNC, Pin.VSYNC, Pin.DE)) {
      flags |= pins.has(pin) ? Sample.unknown(pin) : 0;
    }
    return all.find(flags, flags, 0) == 0 ? all.nextChange(flags, 0, all.length()) : 0;
  }
}
