/** The debug perspective, and how the debug model looks in it. */
@NonNullByDefault
package org.beamstep.debug.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
