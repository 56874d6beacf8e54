/** What every reader and writer shares: places, problems, text decoding and atomic files. */
@NonNullByDefault
package org.beamstep.base;

import org.eclipse.jdt.annotation.NonNullByDefault;
