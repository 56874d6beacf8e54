/** The Pixel History view: every write aimed at a location, and a dot's way to the pins. */
@NonNullByDefault
package org.beamstep.views.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
