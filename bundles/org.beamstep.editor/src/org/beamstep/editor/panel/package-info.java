/** The Panel page. */
@NonNullByDefault
package org.beamstep.editor.panel;

import org.eclipse.jdt.annotation.NonNullByDefault;
