/** The Display Buffer view: what is stored, what is protected, and what the script did to it. */
@NonNullByDefault
package org.beamstep.views.buffer;

import org.eclipse.jdt.annotation.NonNullByDefault;
