package org.beamstep.trace.compare;

import org.beamstep.model.spec.TimingSpec;

/** What a trace should show, one line period after another. */
interface Reference {
  int IDLE = -1;

  /** One pass, from frame 0. */
  interface Scan {
    /**
     * Moves on one line period and returns the line it shows, or {@link #IDLE}.
     *
     * @param sent the line that the trace sends in this period
     * @param row takes the line's colors
     */
    int next(int sent, int[] row);
  }

  TimingSpec timing();

  Scan scan();

  /** The model's clock at the start of a period that shows a line, or is {@link #IDLE}. */
  long clockOf(long frame, int period, int line);
}
