package org.beamstep.sim.write;

import java.util.Locale;

/** What became of a write. */
public enum Outcome {
  /** Stored by {@code init}, {@code move} or {@code raise}, past the comparator and the ALU. */
  INIT,
  WRITTEN,
  /** Refused: the old value was stored back. */
  PROTECTED,
  /** Written without bypass, with a value outside the range: the location changed owner. */
  ESCAPE;

  /** The word that messages and JSON use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
