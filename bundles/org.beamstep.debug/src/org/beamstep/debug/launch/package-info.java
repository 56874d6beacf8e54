/** Launch configurations, and starting them in debug and run mode. */
@NonNullByDefault
package org.beamstep.debug.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
