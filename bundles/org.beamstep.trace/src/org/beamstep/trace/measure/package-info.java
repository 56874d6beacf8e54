/** The timing and the pictures of a trace, with no model. */
@NonNullByDefault
package org.beamstep.trace.measure;

import org.eclipse.jdt.annotation.NonNullByDefault;
