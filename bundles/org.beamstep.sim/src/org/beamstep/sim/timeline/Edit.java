package org.beamstep.sim.timeline;

import org.beamstep.sim.Moment;
import org.beamstep.sim.script.Setting;

/** A change made from the debugger. The state at its moment, and every later one, includes it. */
public record Edit(Moment moment, Setting setting) {}
