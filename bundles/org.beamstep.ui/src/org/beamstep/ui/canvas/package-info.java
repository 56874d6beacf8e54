/** A canvas that zooms and pans over a grid of cells, and helps to paint on it. */
@NonNullByDefault
package org.beamstep.ui.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
