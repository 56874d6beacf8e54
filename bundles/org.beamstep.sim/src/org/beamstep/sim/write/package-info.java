/** The way in: window layout, sweeps, ALU and range comparator (JPH0532769B2). */
@NonNullByDefault
package org.beamstep.sim.write;

import org.eclipse.jdt.annotation.NonNullByDefault;
