/** The partial-rewrite panel's scheduler, and what it costs in delay (JP2931363B2). */
@NonNullByDefault
package org.beamstep.sim.panel;

import org.eclipse.jdt.annotation.NonNullByDefault;
