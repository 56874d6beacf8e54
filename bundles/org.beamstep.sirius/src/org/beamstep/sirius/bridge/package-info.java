/** Calls Sirius, which is not there when this bundle is compiled. */
@NonNullByDefault
package org.beamstep.sirius.bridge;

import org.eclipse.jdt.annotation.NonNullByDefault;
