/** Time travel by checkpoints and replay: steps, breakpoints, edits and a location's history. */
@NonNullByDefault
package org.beamstep.sim.timeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
