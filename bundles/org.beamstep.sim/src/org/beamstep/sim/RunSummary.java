package org.beamstep.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beamstep.sim.buffer.Viewport;

/**
 * What a run gave.
 *
 * @param machine at the end, for its counts, buffer and picture
 * @param viewport of the last frame
 * @param verdicts by script line, for each {@code expect} that was reached: its first failure, or
 *     else its first success
 */
public record RunSummary(
    Machine machine, int[] frameCrcs, Viewport viewport, Map<Integer, Verdict> verdicts) {
  /** In script order. */
  public List<Verdict> failures() {
    List<Verdict> failures = new ArrayList<>();
    for (Verdict verdict : verdicts.values()) {
      if (!verdict.holds()) {
        failures.add(verdict);
      }
    }
    return failures;
  }

  /** The figures in a few lines for people. */
  public List<String> describe() {
    return RunText.lines(this);
  }
}
