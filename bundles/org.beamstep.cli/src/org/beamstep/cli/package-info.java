/** The command line's entry point, and how failures become messages and exit statuses. */
@NonNullByDefault
package org.beamstep.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
