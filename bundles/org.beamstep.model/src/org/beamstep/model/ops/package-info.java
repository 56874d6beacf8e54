/** The edits that both editors make: plain mutations, which a caller wraps in one command. */
@NonNullByDefault
package org.beamstep.model.ops;

import org.eclipse.jdt.annotation.NonNullByDefault;
