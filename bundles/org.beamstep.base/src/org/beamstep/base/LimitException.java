package org.beamstep.base;

/**
 * An input above one of the {@link Limits}. Even {@code check} refuses it instead of listing it.
 */
public final class LimitException extends InputException {
  private static final long serialVersionUID = 1L;

  /** The cause names the limit. */
  public LimitException(Place place, String cause) {
    super(place, cause);
  }
}
