package org.beamstep.cli;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl+C into a cancellation, so that half-written files are removed before the process ends.
 */
public final class Interruption {
  private static final int GRACE_SECONDS = 2;
  private static final CountDownLatch FINISHED = new CountDownLatch(1);
  private static volatile boolean requested;

  private Interruption() {}

  /** Throws a {@link CancellationException} once the process has been asked to end. */
  public static void check() {
    if (requested) {
      throw new CancellationException();
    }
  }

  static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(Interruption::request));
  }

  static void finished() {
    FINISHED.countDown();
  }

  private static void request() {
    requested = true;
    try {
      FINISHED.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
