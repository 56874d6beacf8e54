package org.beamstep.model.ops;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.Region;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Refresh memories and their regions. */
public final class MemoryOps {
  private MemoryOps() {}

  /** Adds an empty memory with room for one region of twice the viewport. */
  public static Memory createMemory(Adapter adapter) {
    Rect size = usualRegion(adapter);
    return createMemory(adapter, size.width(), size.height());
  }

  public static Memory createMemory(Adapter adapter, int width, int height) {
    List<Memory> memories = Stages.buffer(adapter).getMemories();
    Memory memory = DisplayFactory.eINSTANCE.createMemory();
    memory.setName(Names.free("memory" + (memories.size() + 1), memories));
    resize(memory, width, height);
    memories.add(memory);
    return memory;
  }

  public static void resize(Memory memory, int width, int height) {
    memory.setWidth(Math.max(1, width));
    memory.setHeight(Math.max(1, height));
  }

  /** Adds a region at the first viewport position that none holds. */
  public static Region createRegion(Memory memory) {
    Adapter adapter = Parts.adapterOf(memory);
    Rect at = ViewportPositions.uncovered(adapter).stream().findFirst().orElse(Rect.EMPTY);
    Rect size = usualRegion(adapter);
    return createRegion(
        memory, Sizes.screen(adapter).clip(at.x(), at.y(), size.width(), size.height()));
  }

  /** Adds a region for a rectangle of the virtual screen, at a free place in the memory. */
  public static Region createRegion(Memory memory, Rect bounds) {
    List<Region> regions = Parts.regions(Parts.adapterOf(memory));
    Region region = DisplayFactory.eINSTANCE.createRegion();
    region.setName(Names.free("region" + (regions.size() + 1), regions));
    setBounds(region, bounds);
    memory.getRegions().add(region);
    findPlace(region);
    return region;
  }

  /** Adds a region, to the last memory, that holds a rectangle of viewport positions. */
  public static Region cover(Adapter adapter, Rect positions) {
    Rect viewport = Sizes.viewport(adapter);
    List<Memory> memories = Parts.memories(adapter);
    Memory memory =
        memories.isEmpty() ? createMemory(adapter, 1, 1) : memories.get(memories.size() - 1);
    return createRegion(
        memory,
        new Rect(
            positions.x(),
            positions.y(),
            positions.width() + viewport.width() - 1,
            positions.height() + viewport.height() - 1));
  }

  /** Moves and resizes a region on the virtual screen. */
  public static void setBounds(Region region, Rect bounds) {
    region.setX(bounds.x());
    region.setY(bounds.y());
    region.setWidth(Math.max(1, bounds.width()));
    region.setHeight(Math.max(1, bounds.height()));
  }

  /** Moves and resizes a region within its memory. */
  public static void setMemoryBounds(Region region, Rect bounds) {
    region.setMemoryX(bounds.x());
    region.setMemoryY(bounds.y());
    setBounds(region, new Rect(region.getX(), region.getY(), bounds.width(), bounds.height()));
  }

  /** Moves a region onto the virtual screen, and shrinks it if it is larger. */
  public static void fitIntoScreen(Region region) {
    Rect screen = Sizes.screen(Parts.adapterOf(region));
    int width = Math.min(region.getWidth(), screen.width());
    int height = Math.min(region.getHeight(), screen.height());
    setBounds(
        region,
        new Rect(
            Math.max(0, Math.min(region.getX(), screen.width() - width)),
            Math.max(0, Math.min(region.getY(), screen.height() - height)),
            width,
            height));
  }

  /** Puts a region where no other lies in its memory, which grows if it has no room. */
  public static void findPlace(Region region) {
    Memory memory = (Memory) region.eContainer();
    Rect room = Sizes.bounds(memory);
    List<Rect> others =
        memory.getRegions().stream()
            .filter(other -> other != region)
            .map(Sizes::memoryBounds)
            .filter(room::intersects)
            .toList();
    int width = region.getWidth();
    int height = region.getHeight();
    List<Rect> candidates = new ArrayList<>(List.of(new Rect(0, 0, width, height)));
    for (Rect other : others) {
      candidates.add(new Rect(other.right(), other.y(), width, height));
      candidates.add(new Rect(other.x(), other.bottom(), width, height));
    }
    Rect below = new Rect(0, others.stream().mapToInt(Rect::bottom).max().orElse(0), width, height);
    Rect place =
        candidates.stream()
            .filter(
                candidate ->
                    room.contains(candidate) && others.stream().noneMatch(candidate::intersects))
            .min(Comparator.comparingInt(Rect::y).thenComparingInt(Rect::x))
            .orElse(below);
    setMemoryBounds(region, place);
    resize(memory, Math.max(room.width(), place.right()), Math.max(room.height(), place.bottom()));
  }

  /** Deletes the memory with its regions. */
  public static void delete(Memory memory) {
    EcoreUtil.remove(memory);
  }

  public static void delete(Region region) {
    EcoreUtil.remove(region);
  }

  private static Rect usualRegion(Adapter adapter) {
    Rect viewport = Sizes.viewport(adapter);
    return Sizes.screen(adapter).clip(0, 0, 2L * viewport.width(), 2L * viewport.height());
  }
}
