package org.beamstep.io.modes;

import org.beamstep.base.InputException;
import org.beamstep.base.Place;
import org.beamstep.model.spec.TimingSpec;

/** One direction of a raster, as the positions that modelines and CRT controllers count to. */
record Axis(int active, int syncStart, int syncEnd, int total, boolean positive) {
  /** Refuses what the model's order of active, front porch, sync and back porch cannot hold. */
  Axis checked(String direction, Place place) throws InputException {
    String cause;
    if (active <= 0) {
      cause = "the " + direction + " active size is 0";
    } else if (syncStart < active) {
      cause =
          direction
              + " sync starts at "
              + syncStart
              + ", inside the picture, which ends at "
              + active;
    } else if (syncEnd < syncStart) {
      cause = direction + " sync ends at " + syncEnd + ", before it starts at " + syncStart;
    } else if (total < syncEnd) {
      cause = direction + " sync ends at " + syncEnd + ", past the total of " + total;
    } else {
      return this;
    }
    throw new InputException(
        place, cause + "; the model needs active, front porch, sync and back porch in that order");
  }

  Axis times(int factor) {
    return new Axis(
        active * factor, syncStart * factor, syncEnd * factor, total * factor, positive);
  }

  static TimingSpec timing(long clockHz, Axis h, Axis v, int cellWidth, int cellHeight) {
    return new TimingSpec(
        clockHz,
        h.active,
        h.syncStart - h.active,
        h.syncEnd - h.syncStart,
        h.total - h.syncEnd,
        v.active,
        v.syncStart - v.active,
        v.syncEnd - v.syncStart,
        v.total - v.syncEnd,
        h.positive,
        v.positive,
        cellWidth,
        cellHeight);
  }
}
