package org.beamstep.sim.panel;

import org.beamstep.model.spec.PanelSpec;
import org.beamstep.model.spec.RatioSpec;
import org.beamstep.model.spec.TimingSpec;

/**
 * Alternates M periods of refresh with N periods of rewriting the lines that tasks have touched.
 */
public final class RewriteScheduler {
  private final boolean adaptive;
  private final TimingSpec timing;
  private final RatioTable table;
  private final PanelLog log;
  private LineFifo sampling;
  private LineFifo draining;
  private RatioSpec ratio;
  private boolean rewriting;
  private int periodsLeft;
  private int refreshCounter;
  private long dropped;
  private Period period = Period.IDLE;

  public RewriteScheduler(PanelSpec spec, TimingSpec timing) {
    this.timing = timing;
    adaptive = spec.adaptive();
    table = new RatioTable(spec);
    log = new PanelLog(timing.vActive());
    sampling = new LineFifo(Math.min(spec.fifoDepth(), timing.vActive()));
    draining = new LineFifo(sampling);
    ratio = table.lookUp();
    periodsLeft = ratio.refreshLines();
  }

  public RewriteScheduler(RewriteScheduler original) {
    adaptive = original.adaptive;
    timing = original.timing;
    table = new RatioTable(original.table);
    log = new PanelLog(original.log);
    sampling = new LineFifo(original.sampling);
    draining = new LineFifo(original.draining);
    ratio = original.ratio;
    rewriting = original.rewriting;
    periodsLeft = original.periodsLeft;
    refreshCounter = original.refreshCounter;
    dropped = original.dropped;
    period = original.period;
  }

  /** Picks the line of the period that starts at this clock. */
  public void startPeriod(long clock) {
    if (!rewriting && periodsLeft == 0) {
      LineFifo sampled = sampling;
      sampling = draining;
      draining = sampled;
      rewriting = true;
      periodsLeft = ratio.rewriteLines();
    }
    if (rewriting && (periodsLeft == 0 || adaptive && draining.size() == 0)) {
      ratio = table.lookUp();
      rewriting = false;
      periodsLeft = ratio.refreshLines();
    }
    periodsLeft--;
    if (rewriting) {
      period =
          draining.size() == 0 ? Period.IDLE : new Period(Period.Kind.REWRITE, draining.take());
    } else {
      period = new Period(Period.Kind.REFRESH, refreshCounter);
      refreshCounter = refreshCounter + 1 == timing.vActive() ? 0 : refreshCounter + 1;
    }
    log.startPeriod(period, clock);
  }

  /**
   * Takes the offers of consecutive beats in one period. The first fills the FIFO as far as it can,
   * so each loses the same lines.
   *
   * @param row of the viewport; a row outside it offers nothing
   */
  public void offer(int row, long clock, int beats) {
    dropped += (long) beats * wouldDrop(row);
    if (shows(row)) {
      for (int line = row * timing.cellHeight(); line < (row + 1) * timing.cellHeight(); line++) {
        sampling.offer(line);
        log.written(line, clock, beats);
      }
    }
  }

  /** How many lines a beat on this row of the viewport would lose now. */
  public int wouldDrop(int row) {
    return shows(row) ? sampling.overflow(row * timing.cellHeight(), timing.cellHeight()) : 0;
  }

  public Period period() {
    return period;
  }

  /** M and N of the running pair of cycles. */
  public RatioSpec ratio() {
    return ratio;
  }

  public int refreshCounter() {
    return refreshCounter;
  }

  public LineFifo sampling() {
    return sampling;
  }

  public LineFifo draining() {
    return draining;
  }

  public long dropped() {
    return dropped;
  }

  public RatioTable table() {
    return table;
  }

  public PanelLog log() {
    return log;
  }

  private boolean shows(int row) {
    return row >= 0 && row < timing.rows();
  }
}
