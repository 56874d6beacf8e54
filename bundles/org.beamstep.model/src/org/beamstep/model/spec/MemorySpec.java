package org.beamstep.model.spec;

import java.util.List;
import org.beamstep.base.Rect;

/** A refresh memory, in cells. */
public record MemorySpec(String name, int width, int height, List<RegionSpec> regions) {
  /** The memory of a buffer that lists none. */
  public static MemorySpec whole(int width, int height) {
    return new MemorySpec(
        "memory",
        width,
        height,
        List.of(new RegionSpec("all", new Rect(0, 0, width, height), 0, 0)));
  }
}
