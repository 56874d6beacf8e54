package org.beamstep.sirius.session;

import java.util.Map;
import org.beamstep.sirius.bridge.Sirius;
import org.beamstep.sirius.layout.Notation;
import org.beamstep.sirius.layout.Role;

/** What a viewpoint cannot say about its boxes, done to their edit parts. */
final class Boxes {
  private static final int LABEL_MARGIN = 3;

  private Boxes() {}

  static void adjust(Object part) {
    Role role = Selections.element(part).flatMap(Notation::role).orElse(Role.WINDOW);
    if (role == Role.SCREEN || role == Role.VIEWPORT) {
      forbidDragging(part);
    } else if (role != Role.MEMORY) {
      raiseLabel(part);
    }
    showSketches(part);
  }

  /** The screen and the viewport are what all else is measured from. */
  private static void forbidDragging(Object part) {
    Sirius.find(
            part,
            "EditPart.getEditPolicy(Object)",
            Sirius.<Object>constant("EditPolicy.PRIMARY_DRAG_ROLE"))
        .filter(policy -> Sirius.isInstance(policy, "NonResizableEditPolicy"))
        .ifPresent(
            policy -> Sirius.run(policy, "NonResizableEditPolicy.setDragAllowed(boolean)", false));
  }

  /**
   * With this placement, a left-aligned label goes to the top corner, where it is least covered.
   */
  private static void raiseLabel(Object part) {
    Object label = Sirius.get(part, "IDiagramNodeEditPart.getNodeLabel()");
    Sirius.run(
        label,
        "SiriusWrapLabel.setTextPlacement(int)",
        Sirius.<Object>constant("PositionConstants.SOUTH"));
    Sirius.run(
        label,
        "IFigure.setBorder(Border)",
        Sirius.<Object>make("MarginBorder.new(int)", LABEL_MARGIN));
  }

  /** Only the diagram draws the rectangle that a creation tool drags out, so boxes ask it to. */
  private static void showSketches(Object part) {
    Object policy =
        Sirius.implement(
            "EditPolicy",
            Map.of(
                "getHost",
                none -> part,
                "understandsRequest",
                request -> false,
                "showTargetFeedback",
                toDiagram(part, "EditPart.showTargetFeedback(Request)"),
                "eraseTargetFeedback",
                toDiagram(part, "EditPart.eraseTargetFeedback(Request)")));
    Sirius.run(part, "EditPart.installEditPolicy(Object, EditPolicy)", Boxes.class, policy);
  }

  private static Sirius.Body toDiagram(Object part, String signature) {
    return Sirius.action(
        request -> {
          if (Sirius.isInstance(request[0], "CreateRequest")) {
            Sirius.find(part, "EditPart.getParent()")
                .ifPresent(diagram -> Sirius.run(diagram, signature, request[0]));
          }
        });
  }
}
