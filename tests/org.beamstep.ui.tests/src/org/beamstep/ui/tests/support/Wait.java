package org.beamstep.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.swt.widgets.Display;

/** Waiting on the UI thread, which keeps handling events meanwhile. */
public final class Wait {
  /** Generous, because only a failing test ever waits this long. */
  static final Duration TIMEOUT = Duration.ofSeconds(60);

  static final int POLL_MILLIS = 20;

  private Wait() {}

  public static void until(String what, Callable<Boolean> condition) {
    if (!poll(condition)) {
      fail("Timed out waiting for " + what);
    }
  }

  /** Waits for the supplier to give something other than null, and returns that. */
  public static <T> T forValue(String what, Callable<T> supplier) {
    until(what, () -> supplier.call() != null);
    return call(supplier);
  }

  /** Like {@code assertEquals} for a value that is still on its way. */
  public static <T> void untilEquals(T expected, Callable<T> actual) {
    if (!poll(() -> Objects.equals(expected, actual.call()))) {
      assertEquals(expected, call(actual));
    }
  }

  /** Handles the events that are already queued. */
  public static void drain() {
    Display display = Display.getCurrent();
    // An animation can keep the queue from ever running dry.
    int budget = 2000;
    while (budget > 0 && display.readAndDispatch()) {
      budget--;
    }
  }

  private static boolean poll(Callable<Boolean> condition) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    drain();
    while (!call(condition)) {
      if (System.nanoTime() > deadline) {
        return false;
      }
      display.timerExec(POLL_MILLIS, display::wake);
      display.sleep();
      drain();
    }
    return true;
  }

  private static <T> T call(Callable<T> callable) {
    try {
      return callable.call();
    } catch (Exception e) {
      return fail(e);
    }
  }
}
