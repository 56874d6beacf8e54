/** Fields, tables and buttons that are bound to the model. */
@NonNullByDefault
package org.beamstep.editor.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
