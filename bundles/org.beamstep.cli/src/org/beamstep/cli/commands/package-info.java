/** One class a command. */
@NonNullByDefault
package org.beamstep.cli.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
