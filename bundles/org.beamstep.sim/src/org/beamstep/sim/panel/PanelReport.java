package org.beamstep.sim.panel;

/**
 * The evidence for choosing M and N, in clocks. A write's latency runs from its beat to the start
 * of the next period that sends its line.
 *
 * @param worstLatency a write that is still waiting counts with its age
 * @param meanLatency over the writes that have been shown
 * @param longestUnrefreshed the longest time that any line went without being sent
 * @param staleLines lines with a write that is still waiting
 */
public record PanelReport(
    long worstLatency, double meanLatency, long longestUnrefreshed, int staleLines) {}
