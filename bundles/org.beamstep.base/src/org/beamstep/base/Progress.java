package org.beamstep.base;

/** Lets long work say how far it is, and be cancelled. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (done, total) -> {};

  /**
   * Called often, so it must be cheap.
   *
   * @param total negative where it is unknown
   * @throws java.util.concurrent.CancellationException to end the work
   */
  void report(long done, long total);
}
