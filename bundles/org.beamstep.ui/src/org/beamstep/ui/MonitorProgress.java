package org.beamstep.ui;

import java.util.concurrent.CancellationException;
import org.beamstep.base.Progress;
import org.eclipse.core.runtime.IProgressMonitor;

/** Shows progress on an Eclipse monitor, and passes its cancellation back. */
public final class MonitorProgress implements Progress {
  private static final int STEPS = 1000;

  private final IProgressMonitor monitor;
  private int shown;

  public MonitorProgress(IProgressMonitor monitor, String task) {
    this.monitor = monitor;
    monitor.beginTask(task, STEPS);
  }

  @Override
  public void report(long done, long total) {
    if (monitor.isCanceled()) {
      throw new CancellationException();
    }
    int step = total > 0 ? (int) ((double) done / total * STEPS) : 0;
    if (step > shown) {
      monitor.worked(step - shown);
      shown = step;
    }
  }
}
