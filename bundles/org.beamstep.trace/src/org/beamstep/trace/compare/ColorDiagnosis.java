package org.beamstep.trace.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.beamstep.base.Numbers;
import org.beamstep.base.Progress;
import org.beamstep.trace.capture.ColorDepth;
import org.beamstep.trace.capture.Stages;
import org.beamstep.trace.capture.Words;
import org.beamstep.trace.compare.Finding.Kind;
import org.beamstep.trace.compare.Tally.Miss;
import org.beamstep.trace.pins.Pin;

/**
 * Checks the color in every clock. If some are wrong, it finds a theory on a few rows, tries that
 * on the whole trace, and reports the theory and what it leaves unexplained.
 */
final class ColorDiagnosis {
  /** A channel with fewer bits than this left is dead, not shallow. */
  private static final int FEWEST_BITS = 2;

  private final Overlay overlay;
  private final RowWalk walk;
  private final ColorDepth depth;
  private final Theory faithful;
  private final Tally plain;
  private final Evidence evidence;
  private final PicturePair pair;
  private final List<Finding> findings = new ArrayList<>();

  ColorDiagnosis(RowWalk walk, Progress progress) {
    this.walk = walk;
    overlay = walk.overlay();
    depth = overlay.capture().depth();
    faithful = Theory.faithful(depth.mask());
    plain = new Tally(overlay, faithful);
    evidence = new Evidence(overlay);
    pair = new PicturePair(overlay);
    walk.walk(this::look, Stages.part(progress, 0, 60)).ifPresent(findings::add);
    if (plain.misses() > 0) {
      explain(Stages.part(progress, 60, 100));
    }
  }

  List<Finding> findings() {
    return findings;
  }

  Comparison.Pictures pictures() {
    return pair.pictures();
  }

  long wrongDots() {
    return plain.wrongDots;
  }

  private void look(Tally.Row row) {
    long before = plain.wrongDots;
    plain.add(row);
    if (plain.wrongDots > before) {
      evidence.offer(row);
    }
    pair.paint(row, plain.wrongDots > 0);
  }

  private void explain(Progress progress) {
    Miss first = plain.firstWrong;
    Theory theory =
        first == null ? faithful : evidence.bestTheory(faithful, faithful.keeping(survivingBits()));
    if (first != null && !theory.equals(faithful)) {
      Tally rest = new Tally(overlay, theory);
      // The wrong rows alone may not tell whether de cuts the shifted colors off.
      Tally ungated = new Tally(overlay, theory.shifted(theory.shift(), false));
      Consumer<Tally.Row> adder = rest::add;
      walk.walk(theory.gated() ? adder.andThen(ungated::add) : adder, progress);
      if (Evidence.convinces(plain.wrongDots, rest.wrongDots)) {
        describe(theory, first);
        reportDots(rest, "apart from that, ");
        reportBlanking(
            !theory.gated() ? rest : ungated.litBlanks < plain.litBlanks ? ungated : plain);
        return;
      }
    }
    reportDots(plain, "");
    reportBlanking(plain);
  }

  /** Drops from each channel the low bits that the model sets and the trace never does. */
  private int survivingBits() {
    int kept = depth.mask();
    for (int shift = 0; shift < 24; shift += 8) {
      int silent =
          Math.min(8 - FEWEST_BITS, Integer.numberOfTrailingZeros(plain.traceBits >> shift & 0xFF));
      int lost = plain.modelBits >> shift & (1 << silent) - 1;
      kept &= ~(Math.max(0, 2 * Integer.highestOneBit(lost) - 1) << shift);
    }
    return kept;
  }

  private void describe(Theory theory, Miss first) {
    if (theory.shift() != 0) {
      String span = Words.span(theory.shift(), overlay.raster().timing().hTotal());
      add(
          Finding.shift(
              Pin.RGB,
              theory.shift(),
              "color " + (theory.shift() > 0 ? "lags" : "leads") + " by " + span),
          first);
    }
    if (theory.shift() == 1 && theory.gated() && evidence.repeatsFirstColumn()) {
      add(
          new Finding(
              Pin.RGB,
              Kind.VALUE,
              "column 0 is shown twice, and the last column is lost: " + wrongDot(first)),
          first);
    }
    if (theory.wiring() != Wiring.RIGHT) {
      add(new Finding(Pin.RGB, Kind.ORDER, theory.wiring().message()), first);
    }
    if (theory.kept() != faithful.kept()) {
      String white = Numbers.formatRgb(depth.widen(theory.kept()));
      add(
          new Finding(
              Pin.RGB,
              Kind.DEPTH,
              "white reaches only "
                  + white
                  + ": the low bits are always 0; repeat the top bits in them"),
          first);
    }
  }

  private void reportDots(Tally tally, String opening) {
    Miss miss = tally.firstWrong;
    if (miss != null) {
      String others =
          tally.wrongDots == 1
              ? "no other dot is wrong"
              : "it is the first of " + tally.wrongDots + " wrong dots";
      add(new Finding(Pin.RGB, Kind.VALUE, opening + wrongDot(miss) + "; " + others), miss);
    }
  }

  private void reportBlanking(Tally tally) {
    Miss miss = tally.firstLit;
    if (miss != null) {
      add(
          new Finding(
              Pin.RGB,
              Kind.BLANKING,
              "color is not black outside de, in "
                  + Numbers.count(tally.litBlanks, "clock")
                  + "; first "
                  + color(miss.actual())
                  + " at "
                  + spot(miss)),
          miss);
    }
  }

  private String wrongDot(Miss miss) {
    Finding.Spot spot = spot(miss);
    return "dot ("
        + spot.x()
        + ","
        + spot.y()
        + ") of frame "
        + spot.frame()
        + " is "
        + color(miss.actual())
        + ", not "
        + color(miss.expected());
  }

  private void add(Finding finding, Miss miss) {
    findings.add(
        finding.at(spot(miss)).with(depth.widen(miss.expected()), depth.widen(miss.actual())));
  }

  private Finding.Spot spot(Miss miss) {
    return overlay.spot(miss.clock(), miss.line());
  }

  private String color(int rgb) {
    return Numbers.formatRgb(depth.widen(rgb));
  }
}
