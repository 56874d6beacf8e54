package org.beamstep.model.validation;

import java.util.List;
import org.beamstep.base.Limits;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.Region;
import org.beamstep.model.ops.MemoryOps;
import org.beamstep.model.ops.ScreenSplit;
import org.beamstep.model.ops.ViewportPositions;

/** Refresh memories and their regions. */
final class MemoryRules {
  private static final int MOST_MEMORIES = 256;
  private static final int MOST_REGIONS = 1024;

  private MemoryRules() {}

  /** Needs a sound virtual screen. */
  static void check(Adapter adapter, Findings findings) {
    List<Memory> memories = Parts.memories(adapter);
    List<Region> regions = Parts.regions(adapter);
    if (memories.isEmpty()
        || !findings.atMost(memories, MOST_MEMORIES, "memories")
        || !findings.atMost(regions, MOST_REGIONS, "regions")) {
      return;
    }
    findings.uniqueNames(memories);
    findings.uniqueNames(regions);
    long cells = 0;
    for (Memory memory : memories) {
      boolean sized = findings.within(memory, Literals.MEMORY__WIDTH, 1, Integer.MAX_VALUE);
      sized &= findings.within(memory, Literals.MEMORY__HEIGHT, 1, Integer.MAX_VALUE);
      cells += Sizes.bounds(memory).area();
      if (cells > Limits.CELLS) {
        findings.add(
            Rule.ABOVE_LIMIT,
            memory,
            Literals.MEMORY__WIDTH,
            "with "
                + Findings.label(memory)
                + " the memories have "
                + cells
                + " cells, above "
                + BufferRules.CELL_LIMIT
                + "; make them smaller");
        return;
      }
      if (sized) {
        for (Region region : memory.getRegions()) {
          region(region, memory, Sizes.screen(adapter), findings);
        }
      }
    }
    coverage(adapter, findings);
  }

  private static void region(Region region, Memory memory, Rect screen, Findings findings) {
    boolean sized = findings.within(region, Literals.AREA__WIDTH, 1, Integer.MAX_VALUE);
    if (!findings.within(region, Literals.AREA__HEIGHT, 1, Integer.MAX_VALUE) || !sized) {
      return;
    }
    if (!screen.contains(Sizes.bounds(region))) {
      findings.add(
          Rule.REGION_LEAVES_SCREEN,
          region,
          Literals.AREA__X,
          Findings.label(region)
              + " leaves the "
              + Findings.size(screen)
              + " virtual screen; move or shrink it, or enlarge the buffer",
          new QuickFix(
              "Fit the region into the virtual screen", () -> MemoryOps.fitIntoScreen(region)));
    }
    Rect stored = Sizes.memoryBounds(region);
    QuickFix place =
        new QuickFix(
            "Move the region to a free place in its memory", () -> MemoryOps.findPlace(region));
    if (!Sizes.bounds(memory).contains(stored)) {
      findings.add(
          Rule.REGION_LEAVES_MEMORY,
          region,
          Literals.REGION__MEMORY_X,
          Findings.label(region)
              + " leaves "
              + Findings.label(memory)
              + ", which is "
              + Findings.size(Sizes.bounds(memory))
              + "; change memoryX and memoryY, or enlarge the memory",
          place);
      return;
    }
    for (Region earlier : memory.getRegions().subList(0, memory.getRegions().indexOf(region))) {
      Rect shared = Sizes.memoryBounds(earlier).intersection(stored);
      if (!shared.isEmpty()) {
        findings.add(
            Rule.REGIONS_OVERLAP,
            region,
            Literals.REGION__MEMORY_X,
            Findings.label(region)
                + " overlaps "
                + Findings.label(earlier)
                + " at "
                + shared.x()
                + ","
                + shared.y()
                + " in "
                + Findings.label(memory)
                + "; change memoryX and memoryY",
            place);
        return;
      }
    }
  }

  private static void coverage(Adapter adapter, Findings findings) {
    List<Rect> uncovered = ViewportPositions.uncovered(adapter);
    if (uncovered.isEmpty()) {
      return;
    }
    Rect first = uncovered.get(0);
    int memories = Parts.memories(adapter).size();
    findings.add(
        Rule.VIEWPORT_UNCOVERED,
        adapter.getBuffer(),
        Literals.BUFFER__MEMORIES,
        "no region holds the whole "
            + Findings.size(Sizes.viewport(adapter))
            + " viewport at scroll position "
            + first.x()
            + ","
            + first.y()
            + "; add a region there, or make neighbours overlap by the viewport's size",
        new QuickFix(
            "Add a region that holds this position", () -> MemoryOps.cover(adapter, first)),
        new QuickFix(
            "Split the virtual screen over the memories again",
            () -> ScreenSplit.split(adapter, memories)));
  }
}
