/** The text of a configuration, kept beside its model for exact places and small diffs. */
@NonNullByDefault
package org.beamstep.model.markup;

import org.eclipse.jdt.annotation.NonNullByDefault;
