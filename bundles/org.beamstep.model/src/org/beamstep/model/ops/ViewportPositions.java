package org.beamstep.model.ops;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;

/** The scroll positions, which are those of the viewport's top left corner. */
public final class ViewportPositions {
  private ViewportPositions() {}

  /** Every position that scrolling can reach. */
  public static Rect all(Adapter adapter) {
    return heldBy(Sizes.screen(adapter), Sizes.viewport(adapter));
  }

  /**
   * The positions at which no region holds the whole viewport, as disjoint rectangles, top first.
   */
  public static List<Rect> uncovered(Adapter adapter) {
    if (Parts.memories(adapter).isEmpty()) {
      return List.of();
    }
    return uncovered(
        Sizes.screen(adapter),
        Sizes.viewport(adapter),
        Parts.regions(adapter).stream().map(Sizes::bounds).toList());
  }

  /** The same for any regions, such as those of a drag in progress. */
  public static List<Rect> uncovered(Rect screen, Rect viewport, List<Rect> regions) {
    Rect all = heldBy(screen, viewport);
    List<Rect> held =
        regions.stream()
            .map(region -> heldBy(region, viewport).intersection(all))
            .filter(positions -> !positions.isEmpty())
            .sorted(Comparator.comparingInt(Rect::x))
            .toList();
    TreeSet<Integer> edges = new TreeSet<>(List.of(all.bottom()));
    held.forEach(positions -> edges.addAll(List.of(positions.y(), positions.bottom())));
    List<Rect> gaps = new ArrayList<>();
    int top = 0;
    for (int bottom : edges.tailSet(0, false)) {
      int x = 0;
      for (Rect positions : held) {
        if (positions.y() <= top && top < positions.bottom()) {
          addGap(gaps, new Rect(x, top, positions.x() - x, bottom - top));
          x = Math.max(x, positions.right());
        }
      }
      addGap(gaps, new Rect(x, top, all.width() - x, bottom - top));
      top = bottom;
    }
    return gaps;
  }

  private static void addGap(List<Rect> gaps, Rect gap) {
    if (!gap.isEmpty()) {
      gaps.add(gap);
    }
  }

  private static Rect heldBy(Rect area, Rect viewport) {
    return area.clip(
        area.x(),
        area.y(),
        area.width() - (viewport.width() - 1L),
        area.height() - (viewport.height() - 1L));
  }
}
