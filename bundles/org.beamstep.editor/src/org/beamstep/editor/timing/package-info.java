/** The Timing page. */
@NonNullByDefault
package org.beamstep.editor.timing;

import org.eclipse.jdt.annotation.NonNullByDefault;
