package org.beamstep.debug.breakpoints;

import java.util.List;

/** The kinds of hardware breakpoint. Their names are saved with the workspace. */
public enum Kind {
  BEAM("Beam position", "The beam reaches a dot.", Field.LINE, Field.DOT, Field.FRAME),
  WRITTEN("Location written", "A value is stored in a location or rectangle of the buffer."),
  REFUSED("Write refused", "The range comparator protects a location from a write."),
  ESCAPE("Escape", "A write stores a value outside MIN..MAX, so the location changes owner."),
  MEMORY_SWITCH("Memory switch", "The scan starts a frame from another refresh memory."),
  DROPPED_LINE("Dropped panel line", "A write offers the panel a line and finds the FIFO full."),
  CONDITION("Condition on signals", "An expression becomes true.", Field.CONDITION);

  private final String title;
  private final String description;
  private final List<Field> fields;

  Kind(String title, String description, Field... fields) {
    this.title = title;
    this.description = description;
    this.fields = List.of(fields);
  }

  public String title() {
    return title;
  }

  /** When it stops a run. */
  public String description() {
    return description;
  }

  public List<Field> fields() {
    return hasArea() ? List.of(Field.X, Field.Y, Field.WIDTH, Field.HEIGHT) : fields;
  }

  public boolean hasArea() {
    return this == WRITTEN || this == REFUSED || this == ESCAPE;
  }
}
