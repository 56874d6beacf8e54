package org.beamstep.trace.capture;

import org.beamstep.base.Progress;

/** Shares one progress bar between reading a trace and what is done with it afterwards. */
public record Stages(Progress whole, int readingPercent) {
  private static final int TOTAL = 10_000;

  public Progress reading() {
    return part(whole, 0, readingPercent);
  }

  public Progress analysis() {
    return part(whole, readingPercent, 100);
  }

  /** Fills a bar from one percentage to another. */
  public static Progress part(Progress whole, int from, int to) {
    return (done, total) -> {
      double share = total > 0 ? Math.max(0, Math.min(1, (double) done / total)) : 0;
      whole.report(Math.round((from + share * (to - from)) * TOTAL / 100), TOTAL);
    };
  }
}
