/** The Data Path view: a block diagram with the values of the present clock. */
@NonNullByDefault
package org.beamstep.views.datapath;

import org.eclipse.jdt.annotation.NonNullByDefault;
