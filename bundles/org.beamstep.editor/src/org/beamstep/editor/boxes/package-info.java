/** Rectangles on a zoomable grid that are moved and resized by mouse and keys. */
@NonNullByDefault
package org.beamstep.editor.boxes;

import org.eclipse.jdt.annotation.NonNullByDefault;
