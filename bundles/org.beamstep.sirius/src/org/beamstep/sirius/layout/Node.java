package org.beamstep.sirius.layout;

import java.util.List;
import java.util.Optional;
import org.beamstep.base.Rect;
import org.beamstep.model.display.Element;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * One box of a diagram.
 *
 * @param view GMF's node
 * @param bounds GMF's bounds of it
 * @param element Sirius's node
 * @param target what it stands for
 */
record Node(EObject view, EObject bounds, EObject element, Role role, Element target) {
  /** The feature of a GMF view that holds its boxes, bottom first. */
  static final String CHILDREN = "children";

  /** How far above a frame its caption starts, in pixels. */
  private static final int CAPTION_HEIGHT = 20;

  /** The boxes of a GMF diagram, bottom first. Notes, and boxes of deleted parts, are left out. */
  static List<Node> allOf(EObject diagram) {
    return Notation.<EObject>list(diagram, CHILDREN).stream()
        .flatMap(view -> of(view).stream())
        .toList();
  }

  private static Optional<Node> of(EObject view) {
    Optional<EObject> bounds = Notation.reference(view, "layoutConstraint");
    Optional<EObject> element = Notation.reference(view, "element");
    Optional<Role> role = element.flatMap(Notation::role);
    if (bounds.isEmpty() || role.isEmpty() || Notation.adapter(view).isEmpty()) {
      return Optional.empty();
    }
    return Notation.target(view)
        .map(target -> new Node(view, bounds.get(), element.get(), role.get(), target));
  }

  /** The pixels that stand for cells: the box without its rim. */
  Rect pixels() {
    return grown(Notation.read(bounds), -role.rim());
  }

  void place(Rect pixels) {
    Notation.write(bounds, grown(pixels, role.rim()));
  }

  private static Rect grown(Rect box, int by) {
    return new Rect(box.x() - by, box.y() - by, box.width() + 2 * by, box.height() + 2 * by);
  }

  /** Puts a frame's caption above its left corner, where nothing covers it. */
  void placeCaption() {
    // Of a box's children, only the label has a place but no size.
    Notation.<EObject>list(view, CHILDREN).stream()
        .flatMap(child -> Notation.reference(child, "layoutConstraint").stream())
        .filter(location -> location.eClass().getEStructuralFeature("width") == null)
        .forEach(
            location -> {
              Notation.set(location, "x", 0);
              Notation.set(location, "y", -CAPTION_HEIGHT);
            });
  }

  /** Sirius's automatic layouts move whatever is not pinned. */
  void pin() {
    EStructuralFeature feature = element.eClass().getEStructuralFeature("arrangeConstraints");
    List<Object> constraints = Notation.list(element, feature.getName());
    ((EEnum) feature.getEType())
        .getELiterals().stream()
            .map(literal -> literal.getInstance())
            .filter(constraint -> !constraints.contains(constraint))
            .forEach(constraints::add);
  }
}
