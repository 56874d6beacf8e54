/** The whole adapter with its script, in two gaits over one state. It reads no files. */
@NonNullByDefault
package org.beamstep.sim;

import org.eclipse.jdt.annotation.NonNullByDefault;
