/** The Panel view: which line each period sent, and how long writes waited. */
@NonNullByDefault
package org.beamstep.views.panel;

import org.eclipse.jdt.annotation.NonNullByDefault;
