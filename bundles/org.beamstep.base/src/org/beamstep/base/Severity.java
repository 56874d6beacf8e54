package org.beamstep.base;

import java.util.Locale;

/** An error stops a run; a warning does not. */
public enum Severity {
  ERROR,
  WARNING;

  /** The word that messages and JSON use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
