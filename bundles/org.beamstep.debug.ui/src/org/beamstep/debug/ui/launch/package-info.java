/** Starting sessions and runs from the workbench. */
@NonNullByDefault
package org.beamstep.debug.ui.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
