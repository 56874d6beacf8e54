package org.beamstep.model.validation;

import java.util.List;
import org.beamstep.base.Limits;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.Timing;
import org.beamstep.model.ops.Stages;
import org.beamstep.model.spec.TimingSpec;
import org.eclipse.emf.ecore.EAttribute;

/** The raster. */
final class TimingRules {
  /** Keeps a frame's clocks, and any position in it, far from overflow. */
  private static final int LONGEST_PORCH = 1 << 14;

  private TimingRules() {}

  /** Returns whether the viewport's size can be relied on. */
  static boolean check(Adapter adapter, Findings findings) {
    Timing timing = adapter.getTiming();
    if (timing == null) {
      findings.add(
          Rule.NO_TIMING,
          adapter,
          Literals.ADAPTER__TIMING,
          "there is no timing element; add one with pixelClockHz, hActive and vActive",
          new QuickFix("Add 640 x 480 timing", () -> Stages.timing(adapter)));
      return false;
    }
    boolean sound =
        findings.upTo(timing, Literals.TIMING__HACTIVE, 1, Limits.ACTIVE_DOTS, "active dots");
    sound &= findings.upTo(timing, Literals.TIMING__VACTIVE, 1, Limits.ACTIVE_DOTS, "active lines");
    for (EAttribute porch :
        List.of(
            Literals.TIMING__HFRONT,
            Literals.TIMING__HSYNC,
            Literals.TIMING__HBACK,
            Literals.TIMING__VFRONT,
            Literals.TIMING__VSYNC,
            Literals.TIMING__VBACK)) {
      sound &= findings.upTo(timing, porch, 0, LONGEST_PORCH, "for a porch or a sync pulse");
    }
    sound &= findings.within(timing, Literals.TIMING__CELL_WIDTH, 1, Integer.MAX_VALUE);
    sound &= findings.within(timing, Literals.TIMING__CELL_HEIGHT, 1, Integer.MAX_VALUE);
    if (!sound) {
      return false;
    }
    TimingSpec spec = Specs.of(timing);
    clock(timing, findings);
    sound =
        divides(
                timing,
                Literals.TIMING__HACTIVE,
                "hActive",
                spec.hActive(),
                Literals.TIMING__CELL_WIDTH,
                findings)
            && divides(
                timing,
                Literals.TIMING__HBACK,
                "the line total",
                spec.hTotal(),
                Literals.TIMING__CELL_WIDTH,
                findings);
    return divides(
            timing,
            Literals.TIMING__VACTIVE,
            "vActive",
            spec.vActive(),
            Literals.TIMING__CELL_HEIGHT,
            findings)
        && sound;
  }

  private static void clock(Timing timing, Findings findings) {
    long clock = timing.getPixelClockHz();
    long usual = Specs.usualClockHz(timing);
    if (clock == 0) {
      findings.add(
          Rule.NO_CLOCK,
          timing,
          Literals.TIMING__PIXEL_CLOCK_HZ,
          "there is no pixelClockHz, so times assume "
              + usual
              + ", which is 60 frames a second; give the dot clock in hertz",
          Findings.set(timing, Literals.TIMING__PIXEL_CLOCK_HZ, usual));
    } else if (clock < 0 || clock > Specs.FASTEST_CLOCK_HZ) {
      findings.add(
          clock < 1 ? Rule.OUT_OF_RANGE : Rule.ABOVE_LIMIT,
          timing,
          Literals.TIMING__PIXEL_CLOCK_HZ,
          "pixelClockHz is "
              + clock
              + (clock < 1 ? "" : ", above the limit of 100 GHz")
              + "; give the dot clock in hertz, such as "
              + usual,
          Findings.set(timing, Literals.TIMING__PIXEL_CLOCK_HZ, usual));
    }
  }

  private static boolean divides(
      Timing timing,
      EAttribute adjusted,
      String what,
      int length,
      EAttribute cell,
      Findings findings) {
    int size = (Integer) timing.eGet(cell);
    if (length % size == 0) {
      return true;
    }
    int rounded = (Integer) timing.eGet(adjusted) + size - length % size;
    findings.add(
        Rule.NOT_WHOLE_CELLS,
        timing,
        adjusted,
        what
            + " is "
            + length
            + ", which is not a multiple of "
            + cell.getName()
            + " "
            + size
            + "; make "
            + adjusted.getName()
            + " "
            + rounded
            + " or change "
            + cell.getName(),
        Findings.set(timing, adjusted, rounded));
    return false;
  }
}
