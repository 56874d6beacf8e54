package org.beamstep.io.modes;

import java.util.List;

/**
 * The standard mode nearest to a timing.
 *
 * @param differences a phrase each, such as "hFront is 15, not 16"; empty if the timing is that
 *     mode
 */
public record ModeMatch(VideoMode mode, List<String> differences) {
  /** Such as "640x480@60 (DMT 0x04), except that hFront is 15, not 16; hBack is 49, not 48". */
  public String describe() {
    return mode.label()
        + (differences.isEmpty() ? "" : ", except that " + String.join("; ", differences));
  }
}
