/** What can be wrong with a configuration, where, and how to mend it. */
@NonNullByDefault
package org.beamstep.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
