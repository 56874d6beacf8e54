/** Breakpoints as workspace markers, and their translation for the simulator. */
@NonNullByDefault
package org.beamstep.debug.breakpoints;

import org.eclipse.jdt.annotation.NonNullByDefault;
