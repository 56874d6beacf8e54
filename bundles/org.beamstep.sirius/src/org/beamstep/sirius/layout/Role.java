package org.beamstep.sirius.layout;

import java.util.Arrays;
import java.util.Optional;

/** What a node stands for: one of the viewpoint's node mappings. Later roles are drawn on top. */
public enum Role {
  SCREEN("VirtualScreen"),
  VIEWPORT("Viewport"),
  MEMORY("Memory"),
  WINDOW("Window"),
  SCREEN_REGION("RegionOnScreen"),
  MEMORY_REGION("RegionInMemory");

  private final String mapping;

  Role(String mapping) {
    this.mapping = mapping;
  }

  /** The name of the node mapping. */
  public String mapping() {
    return mapping;
  }

  /** Pixels of border around the cells. A memory that regions fill is grabbed by it. */
  public int rim() {
    return this == MEMORY ? 8 : 0;
  }

  static Optional<Role> ofMapping(String name) {
    return Arrays.stream(values()).filter(role -> role.mapping.equals(name)).findFirst();
  }
}
