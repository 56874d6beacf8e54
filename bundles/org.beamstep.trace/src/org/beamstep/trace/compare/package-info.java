/** Holds a trace against the model, and says what is wrong with it. */
@NonNullByDefault
package org.beamstep.trace.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
