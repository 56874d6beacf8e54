package org.beamstep.io.modes;

import java.util.List;
import org.beamstep.model.spec.TimingSpec;

/**
 * A timing that was read from some notation.
 *
 * @param origin where it came from, for the configuration's description
 * @param notes what was assumed or left out, a sentence each
 */
public record ImportedTiming(TimingSpec timing, String origin, List<String> notes) {
  public static ImportedTiming of(VideoMode mode) {
    return new ImportedTiming(mode.timing(), mode.label(), List.of());
  }
}
