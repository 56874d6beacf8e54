/** Samples the pins once a pixel clock, and finds the raster in the samples. */
@NonNullByDefault
package org.beamstep.trace.capture;

import org.eclipse.jdt.annotation.NonNullByDefault;
