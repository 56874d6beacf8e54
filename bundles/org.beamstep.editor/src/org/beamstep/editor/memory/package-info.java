/** The Memory page. */
@NonNullByDefault
package org.beamstep.editor.memory;

import org.eclipse.jdt.annotation.NonNullByDefault;
