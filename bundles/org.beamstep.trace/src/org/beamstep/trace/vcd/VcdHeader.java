package org.beamstep.trace.vcd;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a trace declares.
 *
 * @param codes how many identifier codes it has; aliases share one
 * @param timescale the seconds in one unit of its time stamps, if it says
 */
public record VcdHeader(List<TraceSignal> signals, int codes, OptionalDouble timescale) {}
