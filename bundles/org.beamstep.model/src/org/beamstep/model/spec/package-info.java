/** A valid configuration as immutable values, with every default resolved. */
@NonNullByDefault
package org.beamstep.model.spec;

import org.eclipse.jdt.annotation.NonNullByDefault;
