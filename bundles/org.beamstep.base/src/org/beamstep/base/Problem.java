package org.beamstep.base;

/** Something wrong with an input: where it is, and a message that gives the cause and a way out. */
public record Problem(Severity severity, Place place, String message) {
  public static Problem error(Place place, String message) {
    return new Problem(Severity.ERROR, place, message);
  }

  public static Problem warning(Place place, String message) {
    return new Problem(Severity.WARNING, place, message);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The form that compilers print and editors parse: {@code file:line:column: cause}. */
  @Override
  public String toString() {
    return place + ": " + (isError() ? "" : "warning: ") + message;
  }
}
