package org.beamstep.sirius.session;

import org.beamstep.base.InputException;
import org.beamstep.model.display.Element;
import org.beamstep.sirius.services.Field;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;

/** The service behind renaming a box and editing a cell of the table. */
public final class TypedText {
  /** A text that gives no value changes nothing, and the user is told why. */
  public Element edit(Element part, String attribute, String text) {
    try {
      Field.named(part, attribute).change(text).run();
    } catch (InputException e) {
      // Later: a dialog must not hold the transaction open.
      Display.getDefault()
          .asyncExec(
              () ->
                  MessageDialog.openError(
                      null, "Cannot Use the Value", e.problems().get(0).message()));
    }
    return part;
  }
}
