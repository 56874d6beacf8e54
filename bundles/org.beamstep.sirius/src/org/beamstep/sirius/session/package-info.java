/** Opens diagrams, and hooks into Sirius's sessions and editors. */
@NonNullByDefault
package org.beamstep.sirius.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
