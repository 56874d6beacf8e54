/** What the debugger's views share: following a session, background work, legends and menus. */
@NonNullByDefault
package org.beamstep.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
