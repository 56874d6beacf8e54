/** The stimulus language: its commands, parser and checks. */
@NonNullByDefault
package org.beamstep.sim.script;

import org.eclipse.jdt.annotation.NonNullByDefault;
