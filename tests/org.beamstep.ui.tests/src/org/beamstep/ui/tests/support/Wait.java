package org.beamstep.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Waiting on the UI thread, which keeps handling events meanwhile. */
public final class Wait {
  /** Generous, because only a failing test ever waits this long. */
  static final Duration TIMEOUT = Duration.ofSeconds(60);

  static final int POLL_MILLIS = 20;

  private Wait() {}

  public static void until(String what, Callable<Boolean> condition) {
    poll(condition, Boolean::booleanValue, last -> fail("Timed out waiting for " + what));
  }

  /** Waits for the supplier to give something other than null, and returns that. */
  public static <T> T forValue(String what, Callable<T> supplier) {
    return poll(supplier, Objects::nonNull, last -> fail("Timed out waiting for " + what));
  }

  /** Like {@code assertEquals} for a value that is still on its way. */
  public static <T> void untilEquals(T expected, Callable<T> actual) {
    poll(actual, value -> Objects.equals(expected, value), last -> assertEquals(expected, last));
  }

  /** Waits for background work that may hand the UI thread something that starts more of it. */
  public static void untilSettled(String what, Callable<Boolean> idle) {
    until(
        what,
        () -> {
          boolean before = idle.call();
          drain();
          return before && idle.call();
        });
  }

  /** Waits until no job runs, and none of this name is due. */
  public static void forJobs(String name) {
    IJobManager jobs = Job.getJobManager();
    untilSettled(
        "background jobs to end",
        () ->
            jobs.isIdle()
                && Arrays.stream(jobs.find(null)).noneMatch(job -> job.getName().equals(name)));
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

  /**
   * A reading of something that is still changing may throw; only the last one's failure counts.
   */
  private static <T> T poll(Callable<T> reading, Predicate<T> wanted, Consumer<T> timedOut) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    while (true) {
      drain();
      boolean last = System.nanoTime() > deadline;
      try {
        T value = reading.call();
        if (wanted.test(value)) {
          return value;
        }
        if (last) {
          timedOut.accept(value);
        }
      } catch (Exception e) {
        if (last) {
          fail(e);
        }
      }
      display.timerExec(POLL_MILLIS, display::wake);
      display.sleep();
    }
  }
}
