/** Keeps problem markers on every configuration and script of the workspace, in any project. */
@NonNullByDefault
package org.beamstep.ide.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
