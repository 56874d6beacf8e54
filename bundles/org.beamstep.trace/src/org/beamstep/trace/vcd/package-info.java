/** Streams value change dumps (IEEE 1364), as tools really write them. */
@NonNullByDefault
package org.beamstep.trace.vcd;

import org.eclipse.jdt.annotation.NonNullByDefault;
