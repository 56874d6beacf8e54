/** What the viewpoint's expressions and the badges compute. Plain EMF. */
@NonNullByDefault
package org.beamstep.sirius.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
