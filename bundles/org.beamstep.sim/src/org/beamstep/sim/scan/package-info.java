/**
 * The way out: timing counters, address generator, character generator and light pen
 * (JPS5836787B2).
 */
@NonNullByDefault
package org.beamstep.sim.scan;

import org.eclipse.jdt.annotation.NonNullByDefault;
