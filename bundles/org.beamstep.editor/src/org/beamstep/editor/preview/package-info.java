/** The simulator's picture of the edited configuration. */
@NonNullByDefault
package org.beamstep.editor.preview;

import org.eclipse.jdt.annotation.NonNullByDefault;
