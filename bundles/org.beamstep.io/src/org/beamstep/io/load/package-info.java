/** Turns a configuration, its script and the files that they name into a program. */
@NonNullByDefault
package org.beamstep.io.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
