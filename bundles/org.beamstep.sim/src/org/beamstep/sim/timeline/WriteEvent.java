package org.beamstep.sim.timeline;

import org.beamstep.sim.write.Lane;

/** A write aimed at a location, refused or not. */
public record WriteEvent(long clock, int scriptLine, Lane lane) {}
