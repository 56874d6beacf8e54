package org.beamstep.trace.compare;

import org.beamstep.trace.capture.Sample;
import org.beamstep.trace.capture.Samples;
import org.beamstep.trace.pins.Pin;
import org.eclipse.jdt.annotation.Nullable;

/** Counts the dots that a theory gets wrong. */
final class Tally {
  /**
   * A line period of the trace, with what the model shows in it.
   *
   * @param line the model's, or {@link Reference#IDLE}
   * @param width the dots that both show
   * @param blankFrom the dot from which the trace should be black
   */
  record Row(long clock, int line, int[] colors, int width, int blankFrom) {}

  /** A wrong dot. */
  record Miss(long clock, int line, int expected, int actual) {}

  private static final long UNKNOWN = Sample.unknown(Pin.RGB);

  long wrongDots;
  long litBlanks;
  @Nullable Miss firstWrong;
  @Nullable Miss firstLit;

  /** The bits that are 1 anywhere in the model's colors, and in the trace's. */
  int modelBits;

  int traceBits;

  private final Overlay overlay;
  private final Samples samples;
  private final Theory theory;

  Tally(Overlay overlay, Theory theory) {
    this.overlay = overlay;
    this.theory = theory;
    samples = overlay.samples();
  }

  long misses() {
    return wrongDots + litBlanks;
  }

  void add(Row row) {
    add(row, theory.gated() ? theory.shift() : 0);
  }

  /** Leaves out the dots at the picture's edge that a gated shift brings in from nowhere. */
  void add(Row row, int margin) {
    int hTotal = overlay.raster().timing().hTotal();
    long first = row.clock() + theory.shift();
    int from = (int) Math.max(0, overlay.raster().start() - first);
    int to = (int) Math.max(0, Math.min(hTotal, overlay.end() - first));
    int left = 0;
    int right = row.width();
    if (Math.abs(margin) >= hTotal) {
      int lines = margin / hTotal;
      int line = overlay.raster().lineAt(first);
      right =
          line >= lines && line < overlay.raster().timing().vActive() + Math.min(0, lines)
              ? right
              : 0;
    } else if (margin != 0) {
      left = Math.max(0, margin) - theory.shift();
      right += Math.min(0, margin) - theory.shift();
    }
    for (int x = Math.max(from, left); x < Math.min(to, right); x++) {
      int actual = samples.color(first + x);
      int expected = theory.predict(row.colors()[x]);
      modelBits |= expected;
      traceBits |= actual;
      if (actual != expected && !samples.isHigh(UNKNOWN, first + x) && wrongDots++ == 0) {
        firstWrong = new Miss(row.clock() + x, row.line(), expected, actual);
      }
    }
    for (int x = Math.max(from, row.blankFrom()); x < to && margin == 0; x++) {
      int actual = samples.color(first + x);
      if (actual != 0 && !samples.isHigh(UNKNOWN, first + x) && litBlanks++ == 0) {
        firstLit = new Miss(row.clock() + x, Reference.IDLE, 0, actual);
      }
    }
  }
}
