package org.beamstep.model.ops;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Memory;

/**
 * Spreads a virtual screen over refresh memories as JPH0334078B2 does: regions of about twice the
 * viewport, each sharing a whole viewport with its neighbour.
 */
public final class ScreenSplit {
  /** Beyond this, regions grow instead of multiplying. */
  private static final int MOST_REGIONS_ALONG = 8;

  private ScreenSplit() {}

  /**
   * Replaces all regions. Memories keep their names and descriptions; there are fewer than asked
   * for only if the viewport has too little room to move.
   */
  public static void split(Adapter adapter, int memoryCount) {
    List<Rect> tiles = tiles(Sizes.screen(adapter), Sizes.viewport(adapter), memoryCount);
    int count = Math.max(1, Math.min(memoryCount, tiles.size()));
    List<Memory> memories = Stages.buffer(adapter).getMemories();
    while (memories.size() > count) {
      memories.remove(memories.size() - 1);
    }
    while (memories.size() < count) {
      MemoryOps.createMemory(adapter);
    }
    for (Memory memory : memories) {
      memory.getRegions().clear();
      MemoryOps.resize(memory, 1, 1);
    }
    for (int i = 0; i < tiles.size(); i++) {
      MemoryOps.createRegion(memories.get(i * count / tiles.size()), tiles.get(i));
    }
  }

  private static List<Rect> tiles(Rect screen, Rect viewport, int atLeast) {
    int slackX = Math.max(0, screen.width() - viewport.width());
    int slackY = Math.max(0, screen.height() - viewport.height());
    int across = along(slackX, viewport.width());
    int down = along(slackY, viewport.height());
    while (across * down < atLeast && (across < slackX || down < slackY)) {
      if ((long) slackX * down >= (long) slackY * across) {
        across++;
      } else {
        down++;
      }
    }
    List<Rect> tiles = new ArrayList<>();
    for (long row = 0; row < down; row++) {
      for (long column = 0; column < across; column++) {
        long x = column * slackX / across;
        long y = row * slackY / down;
        tiles.add(
            screen.clip(
                x,
                y,
                (column + 1) * slackX / across - x + viewport.width(),
                (row + 1) * slackY / down - y + viewport.height()));
      }
    }
    return tiles;
  }

  private static int along(int slack, int viewport) {
    return Math.min(MOST_REGIONS_ALONG, Math.max(0, slack - 1) / viewport + 1);
  }
}
