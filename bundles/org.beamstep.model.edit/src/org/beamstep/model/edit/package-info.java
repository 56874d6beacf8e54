/** How the elements of a configuration are named and pictured in trees and tables. */
@NonNullByDefault
package org.beamstep.model.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
