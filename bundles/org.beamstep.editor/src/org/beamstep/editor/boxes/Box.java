package org.beamstep.editor.boxes;

import org.beamstep.base.Rect;
import org.eclipse.emf.ecore.EObject;

/** An element and the cells that it takes on a canvas. */
public record Box(EObject element, Rect bounds, String label) {}
