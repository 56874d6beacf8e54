/**
 * The display buffer: the virtual screen, its refresh memories and the scroll controller
 * (JPH0334078B2).
 */
@NonNullByDefault
package org.beamstep.sim.buffer;

import org.eclipse.jdt.annotation.NonNullByDefault;
