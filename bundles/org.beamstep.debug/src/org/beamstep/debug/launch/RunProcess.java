package org.beamstep.debug.launch;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.beamstep.base.InputException;
import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.eclipse.jdt.annotation.Nullable;

/** Shows a plain run as a process, with a console and the command line's exit status. */
final class RunProcess extends PlatformObject implements IProcess, IStreamsProxy {
  private static final int FINDING = 1;
  private static final int UNFINISHED = 2;

  private final ILaunch launch;
  private final String label;
  private final Job job;
  private final ConsoleStream out = new ConsoleStream();
  private final ConsoleStream errors = new ConsoleStream();
  private final Map<String, String> attributes = new HashMap<>();
  private volatile int exitValue = UNFINISHED;
  private volatile boolean terminated;

  RunProcess(ILaunch launch, PlainRun run) {
    this.launch = launch;
    label = run.display().getName();
    attributes.put(ATTR_PROCESS_TYPE, MarkerBreakpoint.MODEL);
    job = Job.create("Running " + label, (IProgressMonitor monitor) -> simulate(run, monitor));
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              terminated = true;
              fire(DebugEvent.TERMINATE);
            }));
  }

  void start() {
    launch.addProcess(this);
    fire(DebugEvent.CREATE);
    job.schedule();
  }

  private void simulate(PlainRun run, IProgressMonitor monitor) throws CoreException {
    try {
      boolean held =
          run.run(
              out::println,
              errors::println,
              (done, total) -> {
                if (monitor.isCanceled()) {
                  throw new CancellationException();
                }
              });
      exitValue = held ? 0 : FINDING;
    } catch (InputException e) {
      errors.println(String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      errors.println("Terminated before the end; no file was saved.");
    }
  }

  private void fire(int kind) {
    DebugPlugin.getDefault().fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == ILaunch.class ? type.cast(launch) : super.getAdapter(type);
  }

  @Override
  public boolean canTerminate() {
    return !terminated;
  }

  @Override
  public boolean isTerminated() {
    return terminated;
  }

  @Override
  public void terminate() {
    job.cancel();
  }

  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public ILaunch getLaunch() {
    return launch;
  }

  @Override
  public IStreamsProxy getStreamsProxy() {
    return this;
  }

  @Override
  public synchronized void setAttribute(String key, String value) {
    attributes.put(key, value);
  }

  @Override
  public synchronized @Nullable String getAttribute(String key) {
    return attributes.get(key);
  }

  @Override
  public int getExitValue() throws DebugException {
    if (!terminated) {
      throw new DebugException(Status.error("The run has not ended"));
    }
    return exitValue;
  }

  @Override
  public IStreamMonitor getOutputStreamMonitor() {
    return out;
  }

  @Override
  public IStreamMonitor getErrorStreamMonitor() {
    return errors;
  }

  @Override
  public void write(String input) throws IOException {
    // A run reads no input.
  }
}
