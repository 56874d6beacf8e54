package org.beamstep.ui;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beamstep.base.Progress;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Work that is done off the UI thread, one piece at a time. Of the pieces that wait, only the
 * latest is done. All methods are for the UI thread.
 */
public final class Query<T> {
  /** The job family of all queries. */
  public static final Object FAMILY = Query.class;

  private record Request<T>(Function<Progress, T> work, int generation) {}

  private final Display display;
  private final Consumer<T> answered;
  private final AtomicReference<@Nullable Request<T>> waiting = new AtomicReference<>();
  private final Job job;
  private Runnable cancelled = () -> {};
  private volatile int generation;

  /** A query that is abandoned when {@code owner} is disposed. */
  public Query(Control owner, String name, Consumer<T> answered) {
    this(name, answered);
    owner.addListener(SWT.Dispose, event -> abandon());
  }

  /** {@code answered} gets each result on the UI thread. */
  public Query(String name, Consumer<T> answered) {
    this.answered = answered;
    display = Display.getDefault();
    job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            return work(monitor);
          }

          @Override
          public boolean belongsTo(Object family) {
            return family == FAMILY;
          }
        };
    job.setSystem(true);
    job.setPriority(Job.INTERACTIVE);
  }

  /** Lists the work in the Progress view; {@code listener} hears when the user cancels it there. */
  public void letUserCancel(Runnable listener) {
    job.setSystem(false);
    cancelled = listener;
  }

  /** Does this after the piece in hand, whose result still counts. */
  public void follow(Function<Progress, T> work) {
    waiting.set(new Request<>(work, generation));
    job.schedule();
  }

  /** Does this instead of the piece in hand. */
  public void replace(Function<Progress, T> work) {
    abandon();
    follow(work);
  }

  /** The same after a pause, which starts anew with each call: for work that follows typing. */
  public void replaceAfter(int millis, Function<Progress, T> work) {
    abandon();
    waiting.set(new Request<>(work, generation));
    job.schedule(millis);
    job.wakeUp(millis);
  }

  /** No result of earlier work arrives after this. */
  public void abandon() {
    generation++;
    waiting.set(null);
  }

  private IStatus work(IProgressMonitor monitor) {
    Request<T> request = waiting.getAndSet(null);
    if (request == null) {
      return Status.OK_STATUS;
    }
    Progress shown = new MonitorProgress(monitor, "");
    Progress progress =
        (done, total) -> {
          if (request.generation() != generation) {
            throw new CancellationException();
          }
          shown.report(done, total);
        };
    try {
      T result = request.work().apply(progress);
      deliver(request, () -> answered.accept(result));
    } catch (CancellationException e) {
      deliver(request, cancelled);
    }
    return Status.OK_STATUS;
  }

  private void deliver(Request<T> request, Runnable news) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (request.generation() == generation) {
              news.run();
            }
          });
    }
  }
}
