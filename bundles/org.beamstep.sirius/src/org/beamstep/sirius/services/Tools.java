package org.beamstep.sirius.services;

import java.util.List;
import java.util.Optional;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Area;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.MemoryOps;
import org.beamstep.model.ops.ScreenSplit;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.sirius.layout.Geometry;
import org.beamstep.sirius.layout.Notation;
import org.beamstep.sirius.layout.Representation;
import org.beamstep.sirius.layout.Role;
import org.beamstep.sirius.layout.Scale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Services: what the palette's tools and the menus do. Each returns a part, as an expression must.
 *
 * <p>A creation tool passes the node or diagram that the mouse was pressed on, and the sketch: the
 * pixels that it drew, counted from that one's corner. A plain click draws an empty sketch.
 */
public final class Tools {
  public Window addWindow(EObject start, Shape shape, Rect sketch) {
    Adapter adapter = Notation.adapter(start).orElseThrow();
    Rect cells = cells(start, Representation.WINDOW_LAYOUT, sketch, WindowOps.nextBounds(adapter));
    return WindowOps.create(adapter, cells, shape);
  }

  public Window addDefaultWindow(Adapter adapter) {
    return WindowOps.create(adapter, WindowOps.nextBounds(adapter), Shape.RECTANGLE);
  }

  public Memory addMemory(EObject start, Rect sketch) {
    Adapter adapter = Notation.adapter(start).orElseThrow();
    Rect cells = cells(start, Representation.MEMORY_LAYOUT, sketch, Rect.EMPTY);
    return sketch.isEmpty()
        ? MemoryOps.createMemory(adapter)
        : MemoryOps.createMemory(adapter, cells.width(), cells.height());
  }

  /** Drawn on the virtual screen, a region goes into the last memory; drawn in a memory, there. */
  public Region addRegion(EObject start, Rect sketch) {
    Adapter adapter = Notation.adapter(start).orElseThrow();
    Element target = Notation.target(start).orElseThrow();
    Rect cells = cells(start, Representation.MEMORY_LAYOUT, sketch, Sizes.viewport(adapter));
    Role role = Notation.role(start).orElse(Role.SCREEN);
    if (role == Role.MEMORY || role == Role.MEMORY_REGION) {
      Memory memory = (Memory) (role == Role.MEMORY ? target : target.eContainer());
      Rect size = Sizes.bounds(memory);
      Region region = MemoryOps.createRegion(memory);
      MemoryOps.setMemoryBounds(region, cells);
      MemoryOps.fitIntoScreen(region);
      // Creating it made room in the memory for a place that it no longer has.
      MemoryOps.resize(memory, size.width(), size.height());
      return region;
    }
    List<Memory> memories = Parts.memories(adapter);
    return MemoryOps.createRegion(
        memories.isEmpty()
            ? MemoryOps.createMemory(adapter, 1, 1)
            : memories.get(memories.size() - 1),
        cells);
  }

  /** Splits over the memories that there are, or over two. */
  public Adapter splitScreen(Element clicked) {
    Adapter adapter = Parts.adapterOf(clicked);
    ScreenSplit.split(adapter, Math.max(2, Parts.memories(adapter).size()));
    return adapter;
  }

  public Window raise(Window window) {
    WindowOps.raise(window);
    return window;
  }

  public Window lower(Window window) {
    WindowOps.lower(window);
    return window;
  }

  public Window raiseToTop(Window window) {
    WindowOps.toFront(window);
    return window;
  }

  public Window lowerToBottom(Window window) {
    WindowOps.toBack(window);
    return window;
  }

  /** Returns the part that held the deleted one. */
  public EObject deletePart(Element part) {
    EObject holder = part.eContainer();
    if (part instanceof Window window) {
      WindowOps.delete(window);
    } else if (part instanceof Memory memory) {
      MemoryOps.delete(memory);
    } else if (part instanceof Region region) {
      MemoryOps.delete(region);
    } else {
      EcoreUtil.remove(part);
    }
    return holder == null ? part : holder;
  }

  /** The cells under a sketch, on the virtual screen or in the memory that it began in. */
  private static Rect cells(EObject start, Representation kind, Rect sketch, Rect usualSize) {
    Scale scale = Geometry.scale(Notation.adapter(start).orElseThrow(), kind);
    Element target = Notation.target(start).orElseThrow();
    Optional<Role> role = Notation.role(start);
    Rect corner = Rect.EMPTY;
    if (role.isPresent()) {
      scale = scale.within(Rect.EMPTY);
      corner = new Rect(-role.get().rim(), -role.get().rim(), 0, 0);
      if (target instanceof Area area) {
        corner =
            scale.toPixels(
                role.get() == Role.MEMORY_REGION
                    ? Sizes.memoryBounds((Region) area)
                    : Sizes.bounds(area));
      }
    }
    Rect cells =
        scale.toCells(
            new Rect(
                corner.x() + sketch.x(), corner.y() + sketch.y(), sketch.width(), sketch.height()));
    return sketch.isEmpty()
        ? new Rect(cells.x(), cells.y(), usualSize.width(), usualSize.height())
        : cells;
  }
}
