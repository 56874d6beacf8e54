package org.beamstep.sirius.services;

import org.beamstep.base.InputException;
import org.beamstep.model.display.DisplayPackage;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.NamedElement;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.markup.Markup;
import org.beamstep.model.markup.Values;
import org.beamstep.model.ops.Names;
import org.beamstep.model.ops.WindowOps;
import org.eclipse.emf.ecore.EAttribute;

/** One attribute of one part, as text that the user reads and types. */
public record Field(Element element, EAttribute attribute) {
  public static Field named(Element element, String name) {
    return new Field(element, (EAttribute) element.eClass().getEStructuralFeature(name));
  }

  /** Empty where the attribute has no value. */
  public String text() {
    return attribute.isUnsettable() && !element.eIsSet(attribute)
        ? ""
        : Values.format(element.eGet(attribute), "");
  }

  /** Reads a text, and gives the change that it asks for. Blank means the default. */
  public Runnable change(String text) throws InputException {
    if (element instanceof NamedElement named
        && attribute == DisplayPackage.Literals.NAMED_ELEMENT__NAME) {
      return () -> Names.rename(named, text);
    }
    if (text.isBlank()) {
      return () -> element.eUnset(attribute);
    }
    Object value = Values.parse(attribute, text, Markup.placeOf(element, attribute));
    return () -> set(value);
  }

  private void set(Object value) {
    if (element instanceof Window window && value instanceof Shape shape) {
      WindowOps.setShape(window, shape);
    } else if (element instanceof Window window
        && attribute == DisplayPackage.Literals.AREA__WIDTH) {
      WindowOps.resize(window, (Integer) value, window.getHeight());
    } else if (element instanceof Window window
        && attribute == DisplayPackage.Literals.AREA__HEIGHT) {
      WindowOps.resize(window, window.getWidth(), (Integer) value);
    } else {
      element.eSet(attribute, value);
    }
  }
}
