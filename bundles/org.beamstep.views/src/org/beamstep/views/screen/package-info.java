/** The Screen view: the picture so far, and the beam within the whole raster. */
@NonNullByDefault
package org.beamstep.views.screen;

import org.eclipse.jdt.annotation.NonNullByDefault;
