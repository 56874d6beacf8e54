package org.beamstep.trace.capture;

import java.util.Arrays;
import java.util.List;
import org.beamstep.trace.pins.Pin;
import org.beamstep.trace.pins.PinMap;
import org.beamstep.trace.pins.Source;
import org.beamstep.trace.vcd.ChangeListener;

/** Takes a sample of the pins as they were just before each rising edge of the clock. */
final class PinSampler implements ChangeListener {
  private static final long CLK = 1L << 48;
  private static final long CE = 1L << 49;
  private static final long RESET = 1L << 50;
  private static final long[] NO_TAPS = {};

  final boolean[] watched;
  final Spool colors = new Spool();
  final Spool controls = new Spool();
  final ResetWatch resets = new ResetWatch();

  /** For each code, pairs of a rotation and a mask that move its bits to their pins. */
  private final long[][] taps;

  private long inverted;
  private long mapped;
  private long levels;
  private long unknown;
  private long levelsBefore;
  private long unknownBefore;
  private double time;

  PinSampler(PinMap pins, int codes) {
    watched = new boolean[codes];
    taps = new long[codes][];
    Arrays.fill(taps, NO_TAPS);
    for (Pin pin : Pin.values()) {
      pins.source(pin).ifPresent(source -> connect(pin, source));
    }
    levels = pins.has(Pin.CE) ? 0 : CE;
    unknown = mapped;
    unknownBefore = mapped;
  }

  /** The bits of 0xRRGGBB that the trace has. */
  int colorBits() {
    return (int) (mapped & Sample.COLOR);
  }

  @Override
  public void change(int code, long bits, long unknownBits) {
    long[] pairs = taps[code];
    for (int i = 0; i < pairs.length; i += 2) {
      int rotation = (int) pairs[i];
      long mask = pairs[i + 1];
      levels = levels & ~mask | Long.rotateLeft(bits, rotation) & mask;
      unknown = unknown & ~mask | Long.rotateLeft(unknownBits, rotation) & mask;
    }
  }

  /** The edge is judged once its time step is over, since tools order a step's changes freely. */
  @Override
  public void advance(double next) {
    long now = (levels ^ inverted) & ~unknown;
    if ((now & ~levelsBefore & ~unknownBefore & CLK) != 0 && (levelsBefore & CE) != 0) {
      takeSample();
    }
    levelsBefore = now;
    unknownBefore = unknown;
    time = next;
  }

  Samples samples(long offset, long length) {
    return new Samples(colors, controls, offset, length);
  }

  void discard() {
    colors.close();
    controls.close();
  }

  private void takeSample() {
    long sample = levelsBefore & Sample.ALL;
    if (unknownBefore != 0) {
      sample |= (unknownBefore & Sample.TIMING) << Sample.FLAG_SHIFT;
      sample |= (unknownBefore & Sample.COLOR) != 0 ? Sample.COLOR_UNKNOWN : 0;
      sample |=
          (unknownBefore & Sample.LINE) != 0 && (sample & Sample.DE) != 0 ? Sample.LINE_UNKNOWN : 0;
    }
    resets.add((unknownBefore & RESET) != 0 ? 2 : Long.signum(levelsBefore & RESET), sample, time);
    colors.append(sample & Sample.COLOR);
    controls.append(sample & ~Sample.COLOR);
  }

  private void connect(Pin pin, Source source) {
    long field =
        switch (pin) {
          case CLK -> CLK;
          case CE -> CE;
          case RESET -> RESET;
          case HSYNC, VSYNC, DE -> Sample.bit(pin);
          case RED, GREEN, BLUE -> 0xFF0000 >> 8 * Pin.CHANNELS.indexOf(pin);
          case LINE -> Sample.LINE;
          case RGB -> 0;
        };
    List<Source.Bit> bits = source.bits();
    int width = Math.min(bits.size(), Long.bitCount(field));
    // A color keeps its top bits and a number its bottom bits.
    int first = pin == Pin.LINE ? bits.size() - width : 0;
    int top =
        Long.numberOfTrailingZeros(field) + (pin == Pin.LINE ? width : Long.bitCount(field)) - 1;
    for (int i = 0; i < width; i++) {
      tap(bits.get(first + i), top - i);
      inverted |= source.inverted() ? 1L << top - i : 0;
    }
  }

  private void tap(Source.Bit bit, int place) {
    long[] pairs = taps[bit.code()];
    int rotation = place - bit.position();
    if (pairs.length == 0 || pairs[pairs.length - 2] != rotation) {
      pairs = Arrays.copyOf(pairs, pairs.length + 2);
      pairs[pairs.length - 2] = rotation;
    }
    pairs[pairs.length - 1] |= 1L << place;
    taps[bit.code()] = pairs;
    watched[bit.code()] = true;
    mapped |= 1L << place;
  }
}
