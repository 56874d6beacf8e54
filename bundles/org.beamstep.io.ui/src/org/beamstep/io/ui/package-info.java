/** The import and export wizards. */
@NonNullByDefault
package org.beamstep.io.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
