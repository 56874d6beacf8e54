package org.beamstep.editor.forms;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.io.modes.Rates;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.markup.Values;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Ties a control to one attribute of a subject.
 *
 * @param setter null to set the attribute and nothing else
 */
record Binding(
    DisplayDocument document,
    Subject subject,
    EAttribute feature,
    @Nullable BiConsumer<EObject, Object> setter) {
  Optional<? extends EObject> element() {
    return document.model().flatMap(subject.shown());
  }

  /** Whether the attribute can be without a value. */
  boolean isOptional() {
    return feature.isUnsettable()
        || feature.isMany()
        || !feature.getEAttributeType().getInstanceClass().isPrimitive()
            && !(feature.getEAttributeType() instanceof EEnum);
  }

  /** The value as it is typed; empty for none. */
  String text() {
    return element()
        .filter(element -> !feature.isUnsettable() || element.eIsSet(feature))
        .map(element -> Values.format(element.eGet(feature), ""))
        .orElse("");
  }

  /** Null stands for no value. */
  @Nullable
  Object parse(String text) throws InputException {
    if (feature == Literals.TIMING__PIXEL_CLOCK_HZ) {
      return Rates.parseHertz(text, Place.of(document.file()));
    }
    return text.isBlank() && isOptional()
        ? null
        : Values.parse(feature, text.strip(), Place.of(document.file()));
  }

  void set(@Nullable Object value) {
    BiConsumer<EObject, Object> special = setter;
    document.edit(
        adapter ->
            subject
                .edited()
                .apply(adapter)
                .ifPresent(
                    element -> {
                      if (value == null) {
                        element.eUnset(feature);
                      } else if (special == null) {
                        element.eSet(feature, value);
                      } else {
                        special.accept(element, value);
                      }
                    }));
  }
}
