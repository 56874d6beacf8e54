/** Signals as variables and watch expressions. */
@NonNullByDefault
package org.beamstep.debug.variables;

import org.eclipse.jdt.annotation.NonNullByDefault;
