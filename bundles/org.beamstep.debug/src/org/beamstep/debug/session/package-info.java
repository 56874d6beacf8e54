/** A timeline on a thread of its own, as views and editors see it. */
@NonNullByDefault
package org.beamstep.debug.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
