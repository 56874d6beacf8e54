/** Import and export as the command line and the wizards both do them. */
@NonNullByDefault
package org.beamstep.io.transfer;

import org.eclipse.jdt.annotation.NonNullByDefault;
