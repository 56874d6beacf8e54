/** The Windows page. */
@NonNullByDefault
package org.beamstep.editor.windows;

import org.eclipse.jdt.annotation.NonNullByDefault;
