package org.beamstep.sim.panel;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Watches the scheduler: which lines it sent, and how long writes waited. Not part of the hardware.
 */
public final class PanelLog {
  /** How many periods are remembered. */
  public static final int PERIODS = 4096;

  /**
   * Beats that wait to be shown: the clock of the first, their number, and the sum of their
   * distances from it.
   */
  private record Waiting(long since, long beats, long offsets) {
    Waiting then(@Nullable Waiting later) {
      return later == null
          ? this
          : new Waiting(
              since,
              beats + later.beats,
              offsets + later.offsets + later.beats * (later.since - since));
    }
  }

  private final @Nullable Waiting[] waiting;
  private final long[] lastSent;

  /** A ring: the line, then two bits of kind. */
  private final short[] recent;

  private long periods;
  private int line = -1;
  private long periodStart;
  private @Nullable Waiting beingSent;
  private boolean blanked;
  private long shownBeats;
  private double latencySum;
  private long worstLatency;
  private long longestGap;

  PanelLog(int lines) {
    waiting = new @Nullable Waiting[lines];
    lastSent = new long[lines];
    Arrays.fill(lastSent, -1);
    recent = new short[PERIODS];
  }

  PanelLog(PanelLog original) {
    waiting = original.waiting.clone();
    lastSent = original.lastSent.clone();
    recent = original.recent.clone();
    periods = original.periods;
    line = original.line;
    periodStart = original.periodStart;
    beingSent = original.beingSent;
    blanked = original.blanked;
    shownBeats = original.shownBeats;
    latencySum = original.latencySum;
    worstLatency = original.worstLatency;
    longestGap = original.longestGap;
  }

  /** The periods begun since reset, the running one included. */
  public long periods() {
    return periods;
  }

  /** One of the last {@link #PERIODS} periods, numbered from reset. */
  public Period period(long number) {
    int packed = recent[(int) (number % PERIODS)];
    return new Period(Period.Kind.values()[packed & 3], packed >> 2);
  }

  /** The clock of the oldest write to a line that the panel does not show yet, or -1. */
  public long staleSince(int screenLine) {
    Waiting oldest = screenLine == line && beingSent != null ? beingSent : waiting[screenLine];
    return oldest == null ? -1 : oldest.since;
  }

  /** The start of the last completed period that sent a line, or -1. */
  public long lastSent(int screenLine) {
    return lastSent[screenLine];
  }

  public PanelReport report(long clock) {
    long worst = worstLatency;
    long gap = longestGap;
    int stale = 0;
    for (int i = 0; i < lastSent.length; i++) {
      long until = i == line ? periodStart : clock;
      gap = Math.max(gap, until - Math.max(0, lastSent[i]));
      if (staleSince(i) >= 0) {
        stale++;
        worst = Math.max(worst, until - staleSince(i));
      }
    }
    return new PanelReport(worst, shownBeats == 0 ? 0 : latencySum / shownBeats, gap, stale);
  }

  /** Notes that {@code init} blacked out part of the line being sent, so its writes still wait. */
  public void blank() {
    blanked = true;
  }

  /** An upper bound of the memory that the scheduler and this log take. */
  public long bytes() {
    return 64L * lastSent.length + 2 * PERIODS;
  }

  void written(int screenLine, long clock, int beats) {
    Waiting fresh = new Waiting(clock, beats, (long) beats * (beats - 1) / 2);
    Waiting earlier = waiting[screenLine];
    waiting[screenLine] = earlier == null ? fresh : earlier.then(fresh);
  }

  void startPeriod(Period period, long clock) {
    if (line >= 0) {
      endPeriod();
    }
    recent[(int) (periods++ % PERIODS)] = (short) (period.line() << 2 | period.kind().ordinal());
    line = period.line();
    periodStart = clock;
    blanked = false;
    beingSent = null;
    if (line >= 0) {
      beingSent = waiting[line];
      waiting[line] = null;
    }
  }

  private void endPeriod() {
    longestGap = Math.max(longestGap, periodStart - Math.max(0, lastSent[line]));
    lastSent[line] = periodStart;
    Waiting sent = beingSent;
    if (blanked) {
      waiting[line] = (sent == null ? new Waiting(periodStart, 0, 0) : sent).then(waiting[line]);
    } else if (sent != null) {
      shownBeats += sent.beats;
      latencySum += (double) sent.beats * (periodStart - sent.since) - sent.offsets;
      worstLatency = Math.max(worstLatency, periodStart - sent.since);
    }
  }
}
