package org.beamstep.sirius.layout;

import java.util.Arrays;
import java.util.Optional;

/** The diagrams and the table that the viewpoint describes. */
public enum Representation {
  WINDOW_LAYOUT("WindowLayout", "Window Layout"),
  MEMORY_LAYOUT("MemoryLayout", "Memory Layout"),
  WINDOW_TABLE("WindowTable", "Window Table");

  /** The viewpoint's name. */
  public static final String VIEWPOINT = "BeamstepDisplay";

  private final String id;
  private final String label;

  Representation(String id, String label) {
    this.id = id;
    this.label = label;
  }

  /** The name of the description, which saved diagrams refer to. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public static Optional<Representation> withId(String id) {
    return Arrays.stream(values()).filter(kind -> kind.id.equals(id)).findFirst();
  }
}
