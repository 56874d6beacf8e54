/** Video modes: the standard ones, and the notations that others come in. */
@NonNullByDefault
package org.beamstep.io.modes;

import org.eclipse.jdt.annotation.NonNullByDefault;
