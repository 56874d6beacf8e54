/** PNG files, with no need of AWT or a display. */
@NonNullByDefault
package org.beamstep.io.image;

import org.eclipse.jdt.annotation.NonNullByDefault;
