package org.beamstep.sirius.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.sirius.bridge.Sirius;
import org.beamstep.sirius.layout.Geometry;
import org.beamstep.sirius.layout.Notation;
import org.beamstep.sirius.layout.Representation;
import org.beamstep.sirius.layout.Role;
import org.beamstep.sirius.services.Badge;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/**
 * Draws badges on the boxes of open diagrams. They are figures only, so they never make a session
 * dirty or add a step to undo.
 */
final class Decorations {
  private static final Decorations INSTANCE = new Decorations();

  /** Sirius merges decorations that come near each other, so the viewport's sides stop short. */
  private static final int CORNER = 8;

  private final Set<Object> decorators = new HashSet<>();
  private final AtomicBoolean registered = new AtomicBoolean();
  private final AtomicBoolean stale = new AtomicBoolean();

  private Decorations() {}

  static void register() {
    if (INSTANCE.registered.compareAndSet(false, true)) {
      INSTANCE.listen();
    }
  }

  private void listen() {
    Object provider =
        Sirius.implement(
            "SiriusDecorationDescriptorProvider",
            Map.of(
                "provides",
                part ->
                    Sirius.isInstance(part[0], "IDiagramNodeEditPart")
                        && Selections.target(part[0]).isPresent(),
                "getDecorationDescriptors",
                part -> decorate(part[0]),
                "activate",
                Sirius.action(arguments -> activate(arguments[1], arguments[2])),
                "deactivate",
                Sirius.action(decorator -> decorators.remove(decorator[0]))));
    Sirius.run(
        Sirius.constant("SiriusDecorationProviderRegistry.INSTANCE"),
        "SiriusDecorationProviderRegistry.addSiriusDecorationDescriptorProvider(SiriusDecorationDescriptorProvider)",
        provider);
    // An edit of one part can give another a problem, and Sirius redraws only what changed.
    OperationHistoryFactory.getOperationHistory()
        .addOperationHistoryListener(event -> refreshSoon());
    DebugSessions.listen(this::refreshSoon);
  }

  private void activate(Object decorator, Object part) {
    decorators.add(decorator);
    Boxes.adjust(part);
  }

  private void refreshSoon() {
    if (PlatformUI.isWorkbenchRunning() && stale.compareAndSet(false, true)) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                stale.set(false);
                List.copyOf(decorators)
                    .forEach(decorator -> Sirius.run(decorator, "IDecorator.refresh()"));
              });
    }
  }

  private static List<Object> decorate(Object part) {

    return Selections.element(part).map(Decorations::describe).orElse(List.of());
  }

  private static List<Object> describe(EObject node) {
    Optional<Element> target = Selections.target(node);
    if (target.isEmpty()) {
      return List.of();
    }
    Element part = target.get();
    Role role = Notation.role(node).orElse(Role.WINDOW);
    if (role == Role.VIEWPORT) {
      return Notation.kind(node.eContainer())
          .map(kind -> outline(Parts.adapterOf(part), kind))
          .orElse(List.of());
    }
    List<Object> descriptors = new ArrayList<>();
    Badge.ofProblems(part).ifPresent(badge -> descriptors.add(describe(badge, position(part))));
    Selections.file(part)
        .flatMap(DebugSessions::suspended)
        .flatMap(suspension -> suspension.badge(part))
        .ifPresent(badge -> descriptors.add(describe(badge, position(part))));
    return descriptors;
  }

  /** A shaped window has no corners, and a desktop window has taken the screen's upper one. */
  private static String position(Element part) {
    if (part instanceof Window window && window.getShape() != Shape.RECTANGLE) {
      return "NORTH";
    }
    return part instanceof Adapter ? "SOUTH_WEST" : "NORTH_EAST";
  }

  private static Object describe(Badge badge, String position) {
    Object descriptor = descriptor(badge.kind().name(), position);
    Sirius.run(
        descriptor,
        "DecorationDescriptor.setDecorationAsImage(Image)",
        BadgeImages.of(badge.kind()));
    Sirius.run(descriptor, "DecorationDescriptor.setTooltipAsString(String)", badge.tooltip());
    return descriptor;
  }

  /** Windows hide the viewport's box, so its two inner sides are drawn again above them. */
  private static List<Object> outline(Adapter adapter, Representation kind) {
    Rect viewport = Sizes.viewport(adapter);
    if (kind != Representation.WINDOW_LAYOUT) {
      return List.of();
    }
    Rect box = Geometry.scale(adapter, kind).toPixels(viewport);
    return List.of(
        side("SOUTH", box.width() - 2 * CORNER, 3), side("EAST", 3, box.height() - 2 * CORNER));
  }

  private static Object side(String position, int width, int height) {
    Object figure = Sirius.make("RectangleFigure.new()");
    Sirius.run(figure, "IFigure.setSize(int, int)", Math.max(2, width), Math.max(2, height));
    Sirius.run(figure, "IFigure.setBackgroundColor(Color)", new Color(255, 255, 255));
    Sirius.run(figure, "IFigure.setForegroundColor(Color)", new Color(0, 0, 0));

    Object descriptor = descriptor("Viewport " + position, position);
    Sirius.run(descriptor, "DecorationDescriptor.setDecorationAsFigure(IFigure)", figure);
    Sirius.run(
        descriptor, "DecorationDescriptor.setTooltipAsString(String)", "The viewport at reset");
    return descriptor;
  }

  private static Object descriptor(String name, String position) {
    Object descriptor = Sirius.make("DecorationDescriptor.new()");
    Sirius.run(descriptor, "DecorationDescriptor.setName(String)", name);
    Sirius.run(descriptor, "DecorationDescriptor.setDisplayPriority(Integer)", 0);
    Sirius.run(
        descriptor,
        "DecorationDescriptor.setPosition(Position)",
        Sirius.<Object>constant("Position." + position + "_LITERAL"));
    Sirius.run(
        descriptor,
        "DecorationDescriptor.setDistributionDirection(DecorationDistributionDirection)",
        Sirius.<Object>constant("DecorationDistributionDirection.HORIZONTAL"));
    return descriptor;
  }
}
