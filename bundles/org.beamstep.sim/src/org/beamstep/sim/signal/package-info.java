/** The machine's signals by name, and expressions over them. */
@NonNullByDefault
package org.beamstep.sim.signal;

import org.eclipse.jdt.annotation.NonNullByDefault;
