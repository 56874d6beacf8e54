/** What makes the generic editor a script editor. */
@NonNullByDefault
package org.beamstep.ide.script;

import org.eclipse.jdt.annotation.NonNullByDefault;
