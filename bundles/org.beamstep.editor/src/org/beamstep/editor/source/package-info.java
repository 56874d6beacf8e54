/** The Source page. */
@NonNullByDefault
package org.beamstep.editor.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
