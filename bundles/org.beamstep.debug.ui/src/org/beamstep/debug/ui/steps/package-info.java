/** The steps that Eclipse lacks: by line, by frame and backwards. */
@NonNullByDefault
package org.beamstep.debug.ui.steps;

import org.eclipse.jdt.annotation.NonNullByDefault;
