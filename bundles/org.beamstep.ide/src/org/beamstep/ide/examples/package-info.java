/** The examples that ship in this bundle, and the ways they get into a workspace. */
@NonNullByDefault
package org.beamstep.ide.examples;

import org.eclipse.jdt.annotation.NonNullByDefault;
