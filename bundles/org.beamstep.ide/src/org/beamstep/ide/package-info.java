/** What Beamstep does when the workbench starts. */
@NonNullByDefault
package org.beamstep.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
