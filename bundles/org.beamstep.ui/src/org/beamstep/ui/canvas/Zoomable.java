package org.beamstep.ui.canvas;

import java.util.List;
import org.beamstep.ui.Actions;
import org.beamstep.ui.Icons;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** Whatever zooms, with the tool bar actions and the keys that go with that. */
public interface Zoomable {
  double ZOOM_STEP = 1.5;

  /** Zooms in if {@code factor} is above 1, and out if it is below. */
  void zoom(double factor);

  /** Shows everything. */
  void fit();

  default List<IAction> zoomActions() {
    return List.of(
        Actions.push("Zoom In (+)", Icons.ZOOM_IN, () -> zoom(ZOOM_STEP)),
        Actions.push("Zoom Out (-)", Icons.ZOOM_OUT, () -> zoom(1 / ZOOM_STEP)),
        Actions.push("Zoom to Fit (0)", Icons.ZOOM_FIT, this::fit));
  }

  /** Returns whether the key was one of the zoom keys. */
  default boolean zoomKey(Event event) {
    if ((event.stateMask & SWT.ALT) != 0) {
      return false;
    }
    switch (event.character) {
      case '+', '=' -> zoom(ZOOM_STEP);
      case '-' -> zoom(1 / ZOOM_STEP);
      case '0' -> fit();
      default -> {
        return false;
      }
    }
    return true;
  }
}
