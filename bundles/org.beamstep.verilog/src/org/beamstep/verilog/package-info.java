/** Exports the configured adapter as Verilog, with a testbench that replays the script. */
@NonNullByDefault
package org.beamstep.verilog;

import org.eclipse.jdt.annotation.NonNullByDefault;
