package org.beamstep.sirius.layout;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.MemoryOps;
import org.beamstep.model.ops.Stages;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.model.resource.DisplayResource;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What the user did to a diagram's boxes, read from the changes that began a transaction. */
public final class Gesture {
  /** For changes that follow from others: the model decides. */
  public static final Gesture NONE = new Gesture(Set.of());

  /** The bounds that were changed, and the diagrams whose boxes were restacked. */
  private final Set<Object> touched;

  private Gesture(Set<Object> touched) {
    this.touched = touched;
  }

  /**
   * Sirius also sets bounds by itself, for a new box or a new style. So changes count as a gesture
   * only if they leave the model alone and add no box.
   */
  public static Gesture of(Collection<Notification> changes) {
    Set<Object> touched = new HashSet<>();
    Set<Object> removed = new HashSet<>();
    for (Notification change : changes) {
      if (change.getNotifier() instanceof Element
          || change.getNotifier() instanceof DisplayResource) {
        return NONE;
      }
      if (change.getFeature() instanceof EStructuralFeature feature) {
        boolean stacking = feature.getName().equals(Node.CHILDREN);
        if (stacking && change.getEventType() == Notification.REMOVE) {
          removed.add(change.getOldValue());
        } else if (stacking
            && change.getEventType() != Notification.MOVE
            && !removed.contains(change.getNewValue())) {
          return NONE;
        } else if (stacking || feature instanceof EAttribute) {
          touched.add(change.getNotifier());
        }
      }
    }
    return new Gesture(touched);
  }

  /** Changes the model to match one diagram. */
  void apply(EObject diagram, Adapter adapter, List<Node> nodes, Geometry geometry) {
    List<Node> dragged = nodes.stream().filter(node -> touched.contains(node.bounds())).toList();
    // The screen cannot be dragged. If it moved, everything was shifted, as by Reset Origin.
    if (dragged.stream()
        .anyMatch(node -> node.role() == Role.SCREEN && onlyMoved(node, geometry))) {
      return;
    }
    // Every drag is measured before any is applied: both boxes of a region may be among them.
    dragged.stream().map(node -> change(node, adapter, geometry)).toList().forEach(Runnable::run);
    if (touched.contains(diagram)) {
      List<Element> stack =
          nodes.stream().filter(node -> node.role() == Role.WINDOW).map(Node::target).toList();
      if (stack.size() == adapter.getWindows().size() && !stack.equals(adapter.getWindows())) {
        stack.forEach(window -> WindowOps.toFront((Window) window));
      }
    }
  }

  private static boolean onlyMoved(Node node, Geometry geometry) {
    Rect before = geometry.pixels(node);
    return before.width() == node.pixels().width() && before.height() == node.pixels().height();
  }

  private static Runnable change(Node node, Adapter adapter, Geometry geometry) {
    Rect pixels = node.pixels();
    Rect before = geometry.cells(node);
    Rect after = geometry.scale(node).dragged(before, pixels);
    // Auto Size sets a size of -1.
    if (pixels.isEmpty() || after.equals(before)) {
      return () -> {};
    }
    return switch (node.role()) {
      case VIEWPORT -> () -> {};
      case SCREEN -> () -> resizeScreen(adapter, after);
      case WINDOW -> () -> WindowOps.setBounds((Window) node.target(), after);
      case MEMORY -> () -> MemoryOps.resize((Memory) node.target(), after.width(), after.height());
      case SCREEN_REGION ->
          () ->
              MemoryOps.setBounds(
                  (Region) node.target(), inside(Sizes.screen(adapter), before, after));
      case MEMORY_REGION -> () -> drop((Region) node.target(), after, pixels, geometry);
    };
  }

  private static void resizeScreen(Adapter adapter, Rect size) {
    Rect viewport = Sizes.viewport(adapter);
    Stages.buffer(adapter).setWidth(Math.max(viewport.width(), size.width()));
    Stages.buffer(adapter).setHeight(Math.max(viewport.height(), size.height()));
  }

  /** A region whose centre is dropped on another memory moves there. */
  private static void drop(Region region, Rect cells, Rect pixels, Geometry geometry) {
    Optional<Memory> other =
        geometry
            .memoryAt(pixels.x() + pixels.width() / 2, pixels.y() + pixels.height() / 2)
            .filter(memory -> memory != region.eContainer());
    Rect corner = other.map(memory -> geometry.within(memory).toCells(pixels)).orElse(cells);
    other.ifPresent(memory -> memory.getRegions().add(region));
    Rect dropped = new Rect(corner.x(), corner.y(), cells.width(), cells.height());
    MemoryOps.setMemoryBounds(
        region,
        inside(Sizes.bounds((Memory) region.eContainer()), Sizes.memoryBounds(region), dropped));
  }

  /** A region stops at the edge of what holds it, where it usually belongs exactly. */
  private static Rect inside(Rect holder, Rect before, Rect after) {
    if (before.width() != after.width() || before.height() != after.height()) {
      return holder.intersects(after) ? holder.intersection(after) : after;
    }
    return new Rect(
        Math.max(0, Math.min(after.x(), holder.width() - after.width())),
        Math.max(0, Math.min(after.y(), holder.height() - after.height())),
        after.width(),
        after.height());
  }
}
