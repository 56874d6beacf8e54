/** From the editable model to plain values, with defaults resolved. */
@NonNullByDefault
package org.beamstep.model.convert;

import org.eclipse.jdt.annotation.NonNullByDefault;
