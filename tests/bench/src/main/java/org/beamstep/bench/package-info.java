/** Benchmarks. Each gives ratios within one run; releng/bench starts them. */
@NonNullByDefault
package org.beamstep.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
