/** The New Display Configuration wizard. */
@NonNullByDefault
package org.beamstep.ide.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
