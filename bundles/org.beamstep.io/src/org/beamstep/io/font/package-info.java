/** Font files as the bytes of a character generator. */
@NonNullByDefault
package org.beamstep.io.font;

import org.eclipse.jdt.annotation.NonNullByDefault;
