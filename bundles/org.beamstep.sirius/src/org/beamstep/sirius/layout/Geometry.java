package org.beamstep.sirius.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Area;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Timing;
import org.eclipse.emf.ecore.EObject;

/** Where a diagram's boxes belong, given the configuration as it is now. */
public final class Geometry {
  /** Where the virtual screen goes. The margins leave room for its caption. */
  private static final Rect WINDOW_SPACE = new Rect(20, 40, 960, 600);

  /** The memories go to the right of a screen, but below one that is wide and low. */
  private static final Rect BESIDE_MEMORIES = new Rect(20, 40, 480, 480);

  private static final Rect ABOVE_MEMORIES = new Rect(20, 40, 960, 240);

  /** Between frames, in pixels: room for a caption and for the links. */
  private static final int GAP = 48;

  private final Adapter adapter;
  private final Scale scale;
  private final Map<EObject, Rect> memories = new HashMap<>();

  Geometry(Adapter adapter, Representation kind, List<Node> nodes) {
    this.adapter = adapter;
    this.scale = scale(adapter, kind);
    nodes.stream()
        .filter(node -> node.role() == Role.MEMORY)
        .forEach(node -> memories.put(node.target(), node.pixels()));
  }

  /** The scale of a diagram's virtual screen. */
  public static Scale scale(Adapter adapter, Representation kind) {
    Timing timing = adapter.getTiming();
    int across = timing == null ? 1 : Math.max(1, timing.getCellWidth());
    int down = timing == null ? 1 : Math.max(1, timing.getCellHeight());
    Rect screen = Sizes.screen(adapter);
    Rect space =
        isWide((double) screen.width() * across, (double) screen.height() * down)
            ? ABOVE_MEMORIES
            : BESIDE_MEMORIES;
    return Scale.fitting(
        screen, across, down, kind == Representation.MEMORY_LAYOUT ? space : WINDOW_SPACE);
  }

  private static boolean isWide(double width, double height) {
    return width > 2 * height;
  }

  /** The scale in which a node's cells are counted: the screen's, or its memory's. */
  Scale scale(Node node) {
    return switch (node.role()) {
      case MEMORY -> scale.within(node.pixels());
      case MEMORY_REGION -> within(node.target().eContainer());
      default -> scale;
    };
  }

  Scale within(EObject memory) {
    return scale.within(memories.getOrDefault(memory, Rect.EMPTY));
  }

  Rect cells(Node node) {
    return switch (node.role()) {
      case SCREEN -> Sizes.screen(adapter);
      case VIEWPORT -> Sizes.viewport(adapter);
      case MEMORY -> Sizes.bounds((Memory) node.target());
      case WINDOW, SCREEN_REGION -> Sizes.bounds((Area) node.target());
      case MEMORY_REGION -> Sizes.memoryBounds((Region) node.target());
    };
  }

  Rect pixels(Node node) {
    return node.role() == Role.MEMORY
        ? memories.getOrDefault(node.target(), Rect.EMPTY)
        : scale(node).toPixels(cells(node));
  }

  /** The memory whose box holds a pixel. */
  Optional<Memory> memoryAt(int x, int y) {
    return Parts.memories(adapter).stream()
        .filter(memory -> memories.getOrDefault(memory, Rect.EMPTY).contains(x, y))
        .findFirst();
  }

  /**
   * Sizes the memories' boxes. Their places are the diagram's own, and stay unless a box is new or
   * lies on an earlier one: that one goes to the first free place beside the screen.
   */
  void settleMemories() {
    Rect screen = scale.toPixels(Sizes.screen(adapter));
    List<Rect> taken = new ArrayList<>(List.of(screen));
    List<Memory> homeless = new ArrayList<>();
    for (Memory memory : Parts.memories(adapter)) {
      Rect old = memories.getOrDefault(memory, Rect.EMPTY);
      Rect box = within(memory).toPixels(Sizes.bounds(memory));
      if (old.x() <= Role.MEMORY.rim() && old.y() <= Role.MEMORY.rim()
          || taken.stream().anyMatch(box::intersects)) {
        homeless.add(memory);
      } else {
        taken.add(box);
        memories.put(memory, box);
      }
    }
    for (Memory memory : homeless) {
      Rect box = freePlace(scale.toPixels(Sizes.bounds(memory)), screen, taken);
      taken.add(box);
      memories.put(memory, box);
    }
  }

  private static Rect freePlace(Rect size, Rect screen, List<Rect> taken) {
    boolean below = isWide(screen.width(), screen.height());
    int x = below ? screen.x() : screen.right() + GAP;
    int y = below ? screen.bottom() + 2 * GAP : screen.y();
    while (true) {
      Rect box = new Rect(x, y, size.width(), size.height());
      Optional<Rect> obstacle = taken.stream().filter(box::intersects).findFirst();
      if (obstacle.isEmpty()) {
        return box;
      }
      x = obstacle.get().right() + GAP;
    }
  }
}
