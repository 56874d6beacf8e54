package org.beamstep.model.validation;

import org.beamstep.base.Severity;

/** Each kind of finding. */
public enum Rule {
  ABOVE_LIMIT,
  OUT_OF_RANGE,
  NO_TIMING,
  NOT_WHOLE_CELLS,
  BUFFER_BELOW_VIEWPORT,
  NO_BLANKING,
  MISSING_FILE,
  NO_NAME,
  DUPLICATE_NAME,
  REGION_LEAVES_SCREEN,
  REGION_LEAVES_MEMORY,
  REGIONS_OVERLAP,
  VIEWPORT_UNCOVERED,
  DAC_BITS,
  BAD_COLOR,
  DUPLICATE_ENTRY,
  FONT_NEEDS_INDEXED,
  EMPTY_RANGE,
  RANGES_OVERLAP,
  TRANSLATION_OUTSIDE_RANGE,
  BACKGROUND_OUTSIDE_RANGE,
  BAD_POLYGON,
  NO_CLOCK,
  WINDOW_HIDDEN,
  LOCATION_UNCOVERED,
  RATIO_NEVER_MATCHES;

  public Severity severity() {
    return this == NO_CLOCK
            || this == WINDOW_HIDDEN
            || this == LOCATION_UNCOVERED
            || this == RATIO_NEVER_MATCHES
        ? Severity.WARNING
        : Severity.ERROR;
  }

  /** Whether a file with this finding is refused, not merely listed as faulty. */
  public boolean isLimit() {
    return this == ABOVE_LIMIT;
  }
}
