/** Keeps a diagram's geometry and the model's equal. Plain EMF. */
@NonNullByDefault
package org.beamstep.sirius.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
