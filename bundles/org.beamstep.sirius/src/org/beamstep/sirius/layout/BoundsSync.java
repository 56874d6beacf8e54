package org.beamstep.sirius.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Window;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;

/**
 * Keeps boxes and the configuration equal. It runs inside the transaction that changed either, so
 * that both change in one undo step.
 */
public final class BoundsSync {
  private BoundsSync() {}

  /** The GMF diagrams of our kinds in a session. */
  public static List<EObject> diagrams(ResourceSet session) {
    return List.copyOf(session.getResources()).stream()
        .flatMap(resource -> resource.getContents().stream())
        .flatMap(root -> Notation.<EObject>list(root, "ownedAnnotationEntries").stream())
        .flatMap(entry -> Notation.reference(entry, "data").stream())
        .filter(data -> kind(data).isPresent())
        .toList();
  }

  /**
   * Writes a gesture to the model, and then the model to every box. Every box, since a file that is
   * reloaded from disk reports no single changes.
   */
  public static void reconcile(List<EObject> diagrams, Gesture gesture) {
    for (EObject diagram : diagrams) {
      List<Node> nodes = Node.allOf(diagram);
      gesture.apply(diagram, adapter(diagram), nodes, geometry(diagram, nodes));
    }
    diagrams.forEach(BoundsSync::show);
  }

  private static void show(EObject diagram) {
    List<Node> nodes = Node.allOf(diagram);
    Geometry geometry = geometry(diagram, nodes);
    geometry.settleMemories();
    for (Node node : nodes) {
      node.place(geometry.pixels(node));
      node.pin();
      if (node.role() == Role.SCREEN || node.role() == Role.MEMORY) {
        node.placeCaption();
      }
    }
    stack(diagram, nodes);
  }

  /**
   * Windows by priority, above the frames. What else the user added, such as notes, goes on top.
   */
  private static void stack(EObject diagram, List<Node> nodes) {
    List<Window> windows = adapter(diagram).getWindows();
    List<Node> order = new ArrayList<>(nodes);
    order.sort(
        Comparator.comparing(Node::role).thenComparingInt(node -> windows.indexOf(node.target())));
    EList<EObject> children = Notation.list(diagram, Node.CHILDREN);
    for (int i = 0; i < order.size(); i++) {
      if (children.get(i) != order.get(i).view()) {
        children.move(i, order.get(i).view());
      }
    }
  }

  private static Geometry geometry(EObject diagram, List<Node> nodes) {
    return new Geometry(adapter(diagram), kind(diagram).orElseThrow(), nodes);
  }

  private static Adapter adapter(EObject diagram) {
    return Notation.adapter(diagram).orElseThrow();
  }

  private static Optional<Representation> kind(EObject diagram) {
    return Notation.reference(diagram, "element").flatMap(Notation::kind);
  }
}
