package org.beamstep.editor.forms;

import java.util.Optional;
import java.util.function.Function;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * The element that a form edits.
 *
 * @param shown the element, or a stand-in with the defaults; empty disables the form
 * @param edited the element, which is added if it is absent
 */
public record Subject(
    Function<Adapter, Optional<? extends EObject>> shown,
    Function<Adapter, Optional<? extends EObject>> edited) {
  /** A part that has defaults while it is absent, and is added by the first edit. */
  public static Subject part(EReference feature, Function<Adapter, EObject> creation) {
    return new Subject(
        adapter ->
            Optional.of(
                adapter.eGet(feature) instanceof EObject part
                    ? part
                    : DisplayFactory.eINSTANCE.create(feature.getEReferenceType())),
        adapter -> Optional.of(creation.apply(adapter)));
  }

  /** A part that can be edited only while it is there. */
  public static Subject optional(EReference feature) {
    return of(adapter -> Optional.ofNullable((EObject) adapter.eGet(feature)));
  }

  public static Subject selected(DisplayDocument document, Class<? extends EObject> type) {
    return of(adapter -> document.selected(type));
  }

  public static Subject of(Function<Adapter, Optional<? extends EObject>> finder) {
    return new Subject(finder, finder);
  }
}
