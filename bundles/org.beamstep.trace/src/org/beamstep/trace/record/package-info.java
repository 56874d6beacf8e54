/** Writes a run of the model as a value change dump. */
@NonNullByDefault
package org.beamstep.trace.record;

import org.eclipse.jdt.annotation.NonNullByDefault;
