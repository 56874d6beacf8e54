/** Memory images: $readmemh, COE, MIF and raw binary. */
@NonNullByDefault
package org.beamstep.io.memory;

import org.eclipse.jdt.annotation.NonNullByDefault;
