/** The Palette view: entries and ranges, and the wiring of direct color. */
@NonNullByDefault
package org.beamstep.views.palette;

import org.eclipse.jdt.annotation.NonNullByDefault;
