package org.beamstep.trace.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.beamstep.base.Picture;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.trace.capture.Capture;
import org.beamstep.trace.capture.Raster;
import org.beamstep.trace.capture.Sample;
import org.beamstep.trace.capture.Samples;
import org.beamstep.trace.pins.Pin;

/** Finds the whole frames of a trace. Only where each starts is kept, and no picture. */
final class Frames {
  private static final long NEVER_SENT = -1;

  private final Capture capture;
  private final Samples samples;
  private final Raster raster;
  private final TimingSpec timing;
  private final List<Long> starts = new ArrayList<>();
  private final List<Integer> crcs = new ArrayList<>();
  private long broken;

  Frames(Capture capture, Raster raster, Progress progress) {
    this.capture = capture;
    this.raster = raster;
    samples = capture.samples();
    timing = raster.timing();
    boolean hasDe = capture.pins().has(Pin.DE);
    // Following de, one odd frame does not spoil those after it.
    boolean followDe = hasDe && !raster.panel() && timing.vTotal() > timing.vActive();
    long span = (long) (periods() - 1) * timing.hTotal() + timing.hActive();
    long[] lines = emptyPanel();
    for (long start = raster.origin(); start + span <= samples.length(); ) {
      progress.report(start, samples.length());
      long end = start + span;
      if (start >= 0
          && hasDe
          && raster.movedTo(start).firstDifference(samples, Pin.DE, start, end) < end) {
        broken++;
      } else if (start >= 0) {
        send(start, lines);
        starts.add(start);
        crcs.add(crc(lines));
      }
      start =
          followDe
              ? raster.nextPicture(samples, samples.find(Sample.DE, Sample.DE, Math.max(0, start)))
              : start + timing.frameClocks();
    }
  }

  List<Integer> crcs() {
    return Collections.unmodifiableList(crcs);
  }

  /** How many frames were left out for an irregular de. */
  long broken() {
    return broken;
  }

  Picture picture(int frame) {
    long[] lines = emptyPanel();
    starts.subList(raster.panel() ? 0 : frame, frame + 1).forEach(start -> send(start, lines));
    int width = timing.hActive();
    int[] pixels = new int[width * lines.length];
    for (int y = 0; y < lines.length; y++) {
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] = color(lines[y], x);
      }
    }
    return new Picture(width, lines.length, pixels);
  }

  private int periods() {
    return raster.panel() ? timing.vTotal() : timing.vActive();
  }

  /** For each line of the picture, the clock in which it was last sent. */
  private long[] emptyPanel() {
    long[] lines = new long[timing.vActive()];
    Arrays.fill(lines, NEVER_SENT);
    return lines;
  }

  private void send(long start, long[] lines) {
    for (int period = 0; period < periods(); period++) {
      long clock = start + (long) period * timing.hTotal();
      int line = raster.panel() ? samples.line(clock) : period;
      if (line >= 0 && line < lines.length) {
        lines[line] = clock;
      }
    }
  }

  private int crc(long[] lines) {
    CRC32 crc = new CRC32();
    byte[] row = new byte[3 * timing.hActive()];
    for (long clock : lines) {
      for (int x = 0; x < timing.hActive(); x++) {
        int rgb = color(clock, x);
        for (int channel = 0; channel < 3; channel++) {
          row[3 * x + channel] = (byte) (rgb >> 16 - 8 * channel);
        }
      }
      crc.update(row);
    }
    return (int) crc.getValue();
  }

  private int color(long lineClock, int x) {
    return lineClock == NEVER_SENT ? 0 : capture.depth().widen(samples.color(lineClock + x));
  }
}
