/** The views whose horizontal axis is the clock: Timeline and Signals. */
@NonNullByDefault
package org.beamstep.views.time;

import org.eclipse.jdt.annotation.NonNullByDefault;
