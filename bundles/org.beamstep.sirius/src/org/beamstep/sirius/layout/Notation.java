package org.beamstep.sirius.layout;

import java.util.Optional;
import org.beamstep.base.Rect;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Element;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Reads and writes Sirius's and GMF's objects by feature name. A GMF view shows a Sirius element,
 * whose target is a part of the configuration.
 */
public final class Notation {
  private Notation() {}

  /** The part of a configuration that a GMF view or a Sirius element stands for. */
  public static Optional<Element> target(EObject shown) {
    if (shown instanceof Element element) {
      return Optional.of(element).filter(it -> !it.eIsProxy());
    }
    return reference(shown, "element")
        .or(() -> reference(shown, "target"))
        .flatMap(Notation::target);
  }

  /** The configuration that a view, an element or a part belongs to, unless it was deleted. */
  public static Optional<Adapter> adapter(EObject shown) {
    return target(shown)
        .map(EcoreUtil::getRootContainer)
        .filter(Adapter.class::isInstance)
        .map(Adapter.class::cast);
  }

  /** The role of a Sirius node. */
  public static Optional<Role> role(EObject element) {
    return reference(element, "actualMapping").map(Notation::name).flatMap(Role::ofMapping);
  }

  /** The kind of a Sirius diagram or table, if it is one of ours. */
  public static Optional<Representation> kind(EObject representation) {
    return adapter(representation).flatMap(adapter -> describedAs(representation));
  }

  /** The kind of a Sirius diagram or table, even if its configuration is gone. */
  public static Optional<Representation> describedAs(EObject representation) {
    return reference(representation, "description")
        .map(Notation::name)
        .flatMap(Representation::withId);
  }

  public static String name(EObject object) {
    return String.valueOf(object.eGet(object.eClass().getEStructuralFeature("name")));
  }

  public static Optional<EObject> reference(EObject object, String name) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    return feature != null && object.eGet(feature) instanceof EObject value && !value.eIsProxy()
        ? Optional.of(value)
        : Optional.empty();
  }

  @SuppressWarnings("unchecked")
  static <T> EList<T> list(EObject object, String name) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    return feature == null ? ECollections.emptyEList() : (EList<T>) object.eGet(feature);
  }

  static Rect read(EObject bounds) {
    return new Rect(
        number(bounds, "x"),
        number(bounds, "y"),
        number(bounds, "width"),
        number(bounds, "height"));
  }

  static void write(EObject bounds, Rect pixels) {
    set(bounds, "x", pixels.x());
    set(bounds, "y", pixels.y());
    set(bounds, "width", pixels.width());
    set(bounds, "height", pixels.height());
  }

  /** Leaves an equal value alone: setting it would mark the diagram as changed. */
  static void set(EObject object, String name, int value) {
    if (number(object, name) != value) {
      object.eSet(object.eClass().getEStructuralFeature(name), value);
    }
  }

  private static int number(EObject object, String name) {
    return (Integer) object.eGet(object.eClass().getEStructuralFeature(name));
  }
}
