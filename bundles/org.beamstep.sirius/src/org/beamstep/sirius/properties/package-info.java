/** The Properties view's tab and the Quick Fix menu. */
@NonNullByDefault
package org.beamstep.sirius.properties;

import org.eclipse.jdt.annotation.NonNullByDefault;
