/** The colors and icons that all editors and views share. */
@NonNullByDefault
package org.beamstep.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
