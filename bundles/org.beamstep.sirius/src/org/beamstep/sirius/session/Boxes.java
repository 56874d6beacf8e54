package org.beamstep.sirius.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.beamstep.sirius.bridge.Sirius;
import org.beamstep.sirius.layout.Notation;
import org.beamstep.sirius.layout.Role;
import org.eclipse.swt.widgets.Display;

/** What a viewpoint cannot say about its boxes, done to their edit parts. */
final class Boxes {
  private static final int LABEL_MARGIN = 3;

  private Boxes() {}

  static void adjust(Object part) {
    Role role = Selections.element(part).flatMap(Notation::role).orElse(Role.WINDOW);
    Object diagram = Sirius.get(part, "EditPart.getParent()");
    // Sirius's arranging snaps even pinned boxes to its grid, which would rewrite the model.
    install(
        diagram,
        request -> Sirius.isInstance(request, "ArrangeRequest") || is(request, "resetOrigin"),
        Map.of());
    if (role == Role.SCREEN) {
      // Later, since the editor applies its preferences once it is open.
      Object viewer = Sirius.get(part, "EditPart.getViewer()");
      Display.getDefault().asyncExec(() -> stopSnapping(viewer));
    }
    Set<String> refused =
        switch (role) {
          case SCREEN -> Set.of("autosize", "move");
          case VIEWPORT -> Set.of("autosize", "move", "resize");
          default -> Set.of("autosize");
        };
    // Only the diagram draws the rectangle that a creation tool drags out.
    install(
        part,
        request -> refused.stream().anyMatch(type -> is(request, type)),
        Map.of(
            "showTargetFeedback", sketching(diagram, "EditPart.showTargetFeedback(Request)"),
            "eraseTargetFeedback", sketching(diagram, "EditPart.eraseTargetFeedback(Request)")));
    if (role == Role.WINDOW || role == Role.SCREEN_REGION || role == Role.MEMORY_REGION) {
      raiseLabel(part);
    }
  }

  /** Boxes snap to cells. Sirius's own snapping would shift them by a few, even across the drag. */
  private static void stopSnapping(Object viewer) {
    for (String property :
        List.of("SnapToGrid.PROPERTY_GRID_ENABLED", "SnapToGeometry.PROPERTY_SNAP_ENABLED")) {
      Sirius.run(
          viewer, "EditPartViewer.setProperty(String, Object)", Sirius.constant(property), false);
    }
  }

  /** Gives an edit part a policy that refuses some requests. */
  private static void install(
      Object part, Predicate<Object> refused, Map<String, Sirius.Body> more) {
    Map<String, Sirius.Body> bodies = new HashMap<>(more);
    bodies.put("getHost", none -> part);
    bodies.put("understandsRequest", request -> false);
    bodies.put(
        "getCommand",
        request ->
            refused.test(request[0]) ? Sirius.constant("UnexecutableCommand.INSTANCE") : null);
    Sirius.run(
        part,
        "EditPart.installEditPolicy(Object, EditPolicy)",
        Boxes.class,
        Sirius.implement("EditPolicy", bodies));
  }

  private static boolean is(Object request, String type) {
    return Sirius.find(request, "Request.getType()").filter(type::equals).isPresent();
  }

  private static Sirius.Body sketching(Object diagram, String signature) {
    return Sirius.action(
        request -> {
          if (Sirius.isInstance(request[0], "CreateRequest")) {
            Sirius.run(diagram, signature, request[0]);
          }
        });
  }

  /** This placement takes a left-aligned label to the top corner, where it is least covered. */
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
}
