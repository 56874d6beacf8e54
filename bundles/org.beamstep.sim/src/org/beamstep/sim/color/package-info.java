/** The palette, the direct-color wiring around it, and the DACs (JPH0719133B2). */
@NonNullByDefault
package org.beamstep.sim.color;

import org.eclipse.jdt.annotation.NonNullByDefault;
