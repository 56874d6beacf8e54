package org.beamstep.editor.document;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beamstep.base.Progress;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;

/** Background work of which only the latest request counts. Its result arrives on the UI thread. */
public final class Latest<T> {
  private final String name;
  private final Consumer<T> receiver;
  private @Nullable Job running;

  public Latest(String name, Consumer<T> receiver) {
    this.name = name;
    this.receiver = receiver;
  }

  /** The work's progress ends it with a {@link CancellationException} once it is outdated. */
  public void request(int delayMillis, Function<Progress, T> work) {
    cancel();
    Display display = Display.getCurrent();
    Job job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              T result =
                  work.apply(
                      (done, total) -> {
                        if (monitor.isCanceled()) {
                          throw new CancellationException();
                        }
                      });
              if (!display.isDisposed()) {
                display.asyncExec(() -> deliver(this, result));
              }
              return Status.OK_STATUS;
            } catch (CancellationException e) {
              return Status.CANCEL_STATUS;
            }
          }
        };
    running = job;
    job.setSystem(true);
    job.schedule(delayMillis);
  }

  public void cancel() {
    Job job = running;
    if (job != null) {
      job.cancel();
      running = null;
    }
  }

  private void deliver(Job job, T result) {
    if (job == running) {
      running = null;
      receiver.accept(result);
    }
  }
}
