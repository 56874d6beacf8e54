/** Wizards that measure, compare and write traces, and the editor that shows the results. */
@NonNullByDefault
package org.beamstep.trace.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
