/** The built-in layout editor: its frame, header and outline. */
@NonNullByDefault
package org.beamstep.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
