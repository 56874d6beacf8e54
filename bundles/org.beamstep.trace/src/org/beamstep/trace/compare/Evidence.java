package org.beamstep.trace.compare;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.trace.compare.Tally.Row;

/** A few wrong rows, spread evenly over the trace, on which theories are cheap to try. */
final class Evidence {
  private static final int MOST_ROWS = 64;
  private static final int LONGEST_PIPELINE = 32;

  /** A theory is believed if it leaves at most one in this many of the wrong dots. */
  private static final int CONVINCING = 4;

  private final Overlay overlay;
  private final List<Row> rows = new ArrayList<>();
  private long offered;
  private long stride = 1;

  Evidence(Overlay overlay) {
    this.overlay = overlay;
  }

  static boolean convinces(long missesBefore, long missesAfter) {
    return missesBefore > 0 && missesAfter * CONVINCING <= missesBefore;
  }

  void offer(Row row) {
    if (offered++ % stride != 0) {
      return;
    }
    rows.add(new Row(row.clock(), row.line(), row.colors().clone(), row.width(), row.blankFrom()));
    if (rows.size() == MOST_ROWS) {
      for (int i = MOST_ROWS - 1; i > 0; i -= 2) {
        rows.remove(i);
      }
      stride *= 2;
    }
  }

  /**
   * The simplest theory that explains the rows best.
   *
   * @param truncated the faithful theory, less the low bits that the trace never sets
   */
  Theory bestTheory(Theory faithful, Theory truncated) {
    List<Theory> tints = new ArrayList<>(List.of(faithful, truncated));
    Wiring.WRONG.forEach(wiring -> tints.add(faithful.wired(wiring)));
    Theory best = faithful;
    long fewest = tally(faithful, 0).misses();
    for (Theory tint : tints) {
      Theory theory = bestShift(tint);
      long misses = tally(theory, theory.gated() ? theory.shift() : 0).wrongDots;
      if (tint == faithful || convinces(fewest, misses)) {
        best = theory;
        fewest = misses;
      }
      if (fewest == 0) {
        break;
      }
    }
    return best;
  }

  private Theory bestShift(Theory tint) {
    int line = overlay.raster().timing().hTotal();
    List<Theory> theories = new ArrayList<>();
    for (boolean gated : new boolean[] {false, true}) {
      for (int clocks = 1;
          clocks <= Math.min(LONGEST_PIPELINE, overlay.model().hActive() / 2);
          clocks++) {
        theories.add(tint.shifted(clocks, gated));
        theories.add(tint.shifted(-clocks, gated));
      }
    }
    List.of(1, -1, 2, -2).forEach(lines -> theories.add(tint.shifted(lines * line, true)));
    // Without de, an early or late vsync moves the picture by lines, and hsync by clocks on top.
    for (int clocks : List.of(0, 1, -1, 2, -2)) {
      List.of(1, -1, 2, -2)
          .forEach(lines -> theories.add(tint.shifted(lines * line + clocks, false)));
    }
    Theory best = tint;
    long unshifted = tally(tint, 0).misses();
    long fewest = unshifted;
    for (int i = 0; i < theories.size() && fewest > 0; i++) {
      Theory theory = theories.get(i);
      int margin = theory.gated() ? theory.shift() : 0;
      long misses = tally(theory, margin).misses();
      // A gated shift is measured against the same dots, or it would gain by those it leaves out.
      if (misses < fewest
          && convinces(margin == 0 ? unshifted : tally(tint, margin).misses(), misses)) {
        best = theory;
        fewest = misses;
      }
    }
    return best;
  }

  /** Whether the rows start with their first dot twice. */
  boolean repeatsFirstColumn() {
    return rows.stream()
        .filter(row -> row.width() > 1 && row.clock() >= 0 && row.clock() + 1 < overlay.end())
        .allMatch(
            row ->
                overlay.samples().color(row.clock()) == overlay.samples().color(row.clock() + 1));
  }

  private Tally tally(Theory theory, int margin) {
    Tally tally = new Tally(overlay, theory);
    rows.forEach(row -> tally.add(row, margin));
    return tally;
  }
}
