/** Loading and saving configurations, as plain files and as EMF resources. */
@NonNullByDefault
package org.beamstep.model.resource;

import org.eclipse.jdt.annotation.NonNullByDefault;
