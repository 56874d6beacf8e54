package org.beamstep.model.validation;

import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.Panel;
import org.beamstep.model.display.Ratio;

/** The partial-rewrite panel. */
final class PanelRules {
  private static final int MOST_LINES = 1 << 20;
  private static final int MOST_ROWS = 256;

  private PanelRules() {}

  static void check(Panel panel, Findings findings) {
    findings.upTo(panel, Literals.PANEL__REFRESH_LINES, 1, MOST_LINES, "lines");
    findings.upTo(panel, Literals.PANEL__REWRITE_LINES, 0, MOST_LINES, "lines");
    findings.upTo(panel, Literals.PANEL__FIFO_DEPTH, 1, MOST_LINES, "lines");
    int highestFlag = Math.max(panel.getThresholdsA().size(), panel.getThresholdsB().size());
    if (highestFlag > MOST_ROWS) {
      findings.add(
          Rule.ABOVE_LIMIT,
          panel,
          null,
          highestFlag
              + " thresholds, above the limit of "
              + MOST_ROWS
              + " for a switch position; remove some");
    }
    if (!findings.atMost(panel.getRatios(), MOST_ROWS, "ratios")) {
      return;
    }
    for (Ratio ratio : panel.getRatios()) {
      findings.upTo(ratio, Literals.RATIO__REFRESH_LINES, 1, MOST_LINES, "lines");
      findings.upTo(ratio, Literals.RATIO__REWRITE_LINES, 0, MOST_LINES, "lines");
      findings.within(ratio, Literals.RATIO__FLAG, 0, Integer.MAX_VALUE);
      Integer flag = ratio.getFlag();
      if (flag != null && flag > highestFlag) {
        findings.add(
            Rule.RATIO_NEVER_MATCHES,
            ratio,
            Literals.RATIO__FLAG,
            "this ratio never matches: the thresholds give flags 0 to "
                + highestFlag
                + ", not "
                + flag
                + "; lower its flag or add thresholds",
            Findings.set(ratio, Literals.RATIO__FLAG, highestFlag));
      }
    }
  }
}
