/** Setting and editing breakpoints. */
@NonNullByDefault
package org.beamstep.debug.ui.breakpoints;

import org.eclipse.jdt.annotation.NonNullByDefault;
