/** A session as Eclipse's debug model: one target, one thread, a frame for each loop. */
@NonNullByDefault
package org.beamstep.debug.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
