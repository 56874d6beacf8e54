package org.beamstep.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.Limits;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.RangeOps;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.model.spec.WindowSpec;

/** Windows' names, shapes and ranges. */
final class WindowRules {
  private static final int MOST_CORNERS = 1024;

  private WindowRules() {}

  /** Returns whether every window's shape can be relied on. */
  static boolean check(Adapter adapter, Findings findings) {
    List<Window> windows = adapter.getWindows();
    if (!findings.atMost(windows, Limits.WINDOWS, "windows")) {
      return false;
    }
    findings.uniqueNames(windows);
    List<Window> ranged = new ArrayList<>();
    boolean shaped = true;
    for (Window window : windows) {
      if (window.getName() == null || window.getName().isBlank()) {
        findings.add(
            Rule.NO_NAME,
            window,
            Literals.NAMED_ELEMENT__NAME,
            "this window has no name, so no script can select it; give it one",
            Findings.rename(window, windows));
      }
      shaped &= shape(window, findings);
      if (range(window, Sizes.maxValue(adapter), findings)) {
        overlap(window, ranged, findings);
        codes(window, findings);
        ranged.add(window);
      }
    }
    return shaped;
  }

  private static boolean shape(Window window, Findings findings) {
    boolean sound = findings.upTo(window, Literals.AREA__X, -Limits.CELLS, Limits.CELLS, "cells");
    sound &= findings.upTo(window, Literals.AREA__Y, -Limits.CELLS, Limits.CELLS, "cells");
    sound &= findings.upTo(window, Literals.AREA__WIDTH, 1, Limits.CELLS, "cells");
    sound &= findings.upTo(window, Literals.AREA__HEIGHT, 1, Limits.CELLS, "cells");
    if (window.getShape() != Shape.POLYGON) {
      return sound;
    }
    List<Integer> points = window.getPoints();
    if (points.size() > 2 * MOST_CORNERS
        || points.stream().anyMatch(point -> Math.abs((long) point) > Limits.CELLS)) {
      findings.add(
          Rule.ABOVE_LIMIT,
          window,
          Literals.WINDOW__POINTS,
          "the points of "
              + Findings.label(window)
              + " are above the limit of "
              + MOST_CORNERS
              + " corners, each within "
              + Limits.CELLS
              + " cells");
      return false;
    }
    if (points.size() < 6 || points.size() % 2 != 0) {
      findings.add(
          Rule.BAD_POLYGON,
          window,
          Literals.WINDOW__POINTS,
          "polygon "
              + Findings.label(window)
              + " has "
              + points.size()
              + " numbers in points; give an x and a y for each of three or more corners",
          new QuickFix("Make it a diamond", () -> WindowOps.resetPoints(window)),
          Findings.set(window, Literals.WINDOW__SHAPE, Shape.RECTANGLE));
      return false;
    }
    return sound;
  }

  private static boolean range(Window window, int maxValue, Findings findings) {
    boolean sound = findings.within(window, Literals.WINDOW__MIN, 0, maxValue);
    sound &= findings.within(window, Literals.WINDOW__MAX, 0, maxValue);
    if (sound && window.getMin() > window.getMax()) {
      findings.add(
          Rule.EMPTY_RANGE,
          window,
          Literals.WINDOW__MAX,
          "the range "
              + span(window)
              + " of "
              + Findings.label(window)
              + " is empty; max must be at least min",
          freeRange(window));
      return false;
    }
    return sound;
  }

  private static void overlap(Window window, List<Window> earlier, Findings findings) {
    for (Window other : earlier) {
      if (window.getMin() <= other.getMax() && other.getMin() <= window.getMax()) {
        findings.add(
            Rule.RANGES_OVERLAP,
            window,
            Literals.WINDOW__MIN,
            "the range "
                + span(window)
                + " of "
                + Findings.label(window)
                + " overlaps "
                + span(other)
                + " of "
                + Findings.label(other)
                + "; give each window values of its own",
            freeRange(window));
        return;
      }
    }
  }

  private static void codes(Window window, Findings findings) {
    WindowSpec spec = Specs.of(window);
    for (int code = 0; code < spec.translation().size(); code++) {
      if (!spec.owns(spec.stored(code))) {
        findings.add(
            Rule.TRANSLATION_OUTSIDE_RANGE,
            window,
            Literals.WINDOW__TRANSLATION,
            "the translation of "
                + Findings.label(window)
                + " stores code "
                + code
                + " as "
                + spec.stored(code)
                + ", outside its range "
                + span(window)
                + "; change the value or widen the range",
            new QuickFix("Bring the translation into the range", () -> RangeOps.fitCodes(window)));
        break;
      }
    }
    if (spec.background() < 0 || spec.background() >= spec.codes()) {
      String source = spec.translation().isEmpty() ? "range " + span(window) : "translation";
      int meant =
          spec.translation().isEmpty() && spec.owns(spec.background())
              ? spec.background() - spec.min()
              : 0;
      findings.add(
          Rule.BACKGROUND_OUTSIDE_RANGE,
          window,
          Literals.WINDOW__BACKGROUND,
          "the background "
              + spec.background()
              + " of "
              + Findings.label(window)
              + " is outside its "
              + source
              + "; it is a color code, so make it 0 to "
              + (spec.codes() - 1),
          Findings.set(window, Literals.WINDOW__BACKGROUND, meant));
    }
  }

  private static QuickFix freeRange(Window window) {
    return new QuickFix("Move it to a free range", () -> RangeOps.assignFree(window));
  }

  private static String span(Window window) {
    return window.getMin() + ".." + window.getMax();
  }
}
