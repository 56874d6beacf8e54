/** Palette files: $readmemh, COE, MIF and GIMP. */
@NonNullByDefault
package org.beamstep.io.palette;

import org.eclipse.jdt.annotation.NonNullByDefault;
