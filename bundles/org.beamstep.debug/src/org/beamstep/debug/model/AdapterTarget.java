package org.beamstep.debug.model;

import java.util.List;
import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.SessionListener.Change;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.jdt.annotation.Nullable;

/** The simulated adapter. It passes the breakpoints of the workspace on to its session. */
public final class AdapterTarget extends SessionElement
    implements IDebugTarget, IBreakpointManagerListener, IResourceChangeListener {

  private final ILaunch launch;
  private final ArmedBreakpoints breakpoints;
  private final ScriptThread thread;
  private final List<Long> stampsAtLaunch;
  private final DebugEvents events;

  private AdapterTarget(ILaunch launch, Session session) {
    super(null, session);
    this.launch = launch;
    breakpoints = new ArmedBreakpoints(session);
    thread = new ScriptThread(this, breakpoints);
    stampsAtLaunch = stamps();
    events = new DebugEvents(this, thread);
  }

  /** Makes a session that has not started yet the target of a launch. */
  public static void attach(ILaunch launch, Session session) {
    AdapterTarget target = new AdapterTarget(launch, session);
    manager().addBreakpointListener(target);
    manager().addBreakpointManagerListener(target);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(target, IResourceChangeEvent.POST_CHANGE);
    target.breakpoints.update();
    session.addListener((changed, change) -> target.follow(change));
    launch.setSourceLocator(frame -> target.source());
    launch.addDebugTarget(target);
  }

  /** Whether a file has been saved since the launch, so that it no longer says what runs. */
  public boolean outOfDate() {
    return !stamps().equals(stampsAtLaunch);
  }

  private IFile source() {
    IFile script = session().script();
    return script == null ? session().display() : script;
  }

  private List<Long> stamps() {
    return List.of(session().display().getModificationStamp(), source().getModificationStamp());
  }

  private void follow(Change change) {
    if (change == Change.TERMINATED) {
      manager().removeBreakpointListener(this);
      manager().removeBreakpointManagerListener(this);
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }
    events.translate(change);
  }

  private static IBreakpointManager manager() {
    return DebugPlugin.getDefault().getBreakpointManager();
  }

  @Override
  public IDebugTarget getDebugTarget() {
    return this;
  }

  @Override
  public ILaunch getLaunch() {
    return launch;
  }

  @Override
  public String getName() {
    return session().display().getName();
  }

  @Override
  public @Nullable IProcess getProcess() {
    return null;
  }

  @Override
  public boolean hasThreads() {
    return !isTerminated();
  }

  @Override
  public IThread[] getThreads() {
    return hasThreads() ? new IThread[] {thread} : new IThread[0];
  }

  @Override
  public boolean supportsBreakpoint(IBreakpoint breakpoint) {
    return breakpoint instanceof MarkerBreakpoint ours && ours.appliesTo(session());
  }

  @Override
  public void breakpointAdded(IBreakpoint breakpoint) {
    breakpoints.update();
  }

  @Override
  public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
    breakpoints.update();
  }

  @Override
  public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
    breakpoints.update();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    // The breakpoint manager reports a change only after the next build, when a run may be over.
    if (event.findMarkerDeltas(IBreakpoint.BREAKPOINT_MARKER, true).length > 0) {
      breakpoints.update();
    }
    if (outOfDate()) {
      fireChangeEvent(DebugEvent.STATE);
    }
  }

  @Override
  public void breakpointManagerEnablementChanged(boolean enabled) {
    breakpoints.update();
  }

  @Override
  public boolean canDisconnect() {
    return false;
  }

  @Override
  public void disconnect() throws DebugException {
    throw new DebugException(Status.error("The simulator runs inside Eclipse; terminate it"));
  }

  @Override
  public boolean isDisconnected() {
    return false;
  }

  @Override
  public boolean supportsStorageRetrieval() {
    return false;
  }

  @Override
  public IMemoryBlock getMemoryBlock(long start, long length) throws DebugException {
    throw new DebugException(Status.error("The Display Buffer view shows the memories"));
  }
}
