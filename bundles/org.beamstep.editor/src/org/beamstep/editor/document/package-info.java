/** The edited text seen as a model, with its selection and its live findings. */
@NonNullByDefault
package org.beamstep.editor.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
