/** Decides which signals of a trace are the video pins. */
@NonNullByDefault
package org.beamstep.trace.pins;

import org.eclipse.jdt.annotation.NonNullByDefault;
