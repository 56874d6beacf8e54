package org.beamstep.sim.timeline;

import java.util.List;

/**
 * What has happened to a location before the present clock.
 *
 * @param writes oldest first; only the last {@link #MOST} are kept
 * @param total how many there were
 * @param edits the debugger's own stores to it
 */
public record History(List<WriteEvent> writes, long total, List<Edit> edits) {
  public static final int MOST = 10_000;
}
