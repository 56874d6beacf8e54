/** The Color page. */
@NonNullByDefault
package org.beamstep.editor.color;

import org.eclipse.jdt.annotation.NonNullByDefault;
