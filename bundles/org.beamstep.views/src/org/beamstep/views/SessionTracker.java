package org.beamstep.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.SessionListener;
import org.beamstep.debug.session.SessionListener.Change;
import org.beamstep.debug.session.Sessions;
import org.beamstep.sim.timeline.Snapshot;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointsListener;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.contexts.IDebugContextListener;
import org.eclipse.debug.ui.contexts.IDebugContextService;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Follows the session that is selected in a window's Debug view, for all of that window's views.
 * Any number of changes become one turn of the event loop in which every view hears of them, so
 * that they repaint in the same frame.
 */
final class SessionTracker implements IBreakpointsListener {
  private static final Map<IWorkbenchWindow, SessionTracker> IN_USE = new HashMap<>();

  private final IDebugContextService contexts;
  private final Display display;
  private final List<Runnable> views = new ArrayList<>();
  private final AtomicBoolean queued = new AtomicBoolean();
  private final SessionListener sessionListener = this::sessionChanged;
  private final IDebugContextListener contextListener = event -> select(event.getContext());
  private volatile @Nullable Session session;

  /** A step that is over at once never counts as running, so that nothing flickers. */
  private volatile boolean running;

  private SessionTracker(IWorkbenchWindow window) {
    display = window.getWorkbench().getDisplay();
    contexts = DebugUITools.getDebugContextManager().getContextService(window);
    contexts.addDebugContextListener(contextListener);
    Sessions.addListener(sessionListener);
    DebugPlugin.getDefault().getBreakpointManager().addBreakpointListener(this);
    select(contexts.getActiveContext());
  }

  /** Calls {@code view} on the UI thread after each change, until it {@link #leave}s. */
  static SessionTracker join(IWorkbenchWindow window, Runnable view) {
    SessionTracker tracker = IN_USE.computeIfAbsent(window, SessionTracker::new);
    tracker.views.add(view);
    tracker.announce();
    return tracker;
  }

  /** Without a selected session that is alive, the newest one's; null if there is none. */
  @Nullable
  Subject subject(boolean visible) {
    Session shown = session;
    if (shown == null || shown.state() == Session.State.TERMINATED) {
      List<Session> all = Sessions.all();
      shown = all.isEmpty() ? null : all.get(all.size() - 1);
      session = shown;
    }
    Snapshot snapshot = shown == null ? null : shown.snapshot();
    return shown == null || snapshot == null
        ? null
        : new Subject(shown, snapshot, running && shown.state() == Session.State.RUNNING, visible);
  }

  void leave(Runnable view) {
    views.remove(view);
    if (!views.isEmpty()) {
      return;
    }
    IN_USE.values().remove(this);
    contexts.removeDebugContextListener(contextListener);
    Sessions.removeListener(sessionListener);
    DebugPlugin.getDefault().getBreakpointManager().removeBreakpointListener(this);
  }

  @Override
  public void breakpointsAdded(IBreakpoint[] breakpoints) {
    announce();
  }

  @Override
  public void breakpointsRemoved(IBreakpoint[] breakpoints, IMarkerDelta[] deltas) {
    announce();
  }

  @Override
  public void breakpointsChanged(IBreakpoint[] breakpoints, IMarkerDelta[] deltas) {
    announce();
  }

  private void select(@Nullable ISelection context) {
    Session selected =
        context instanceof IStructuredSelection elements
            ? Sessions.of(elements.getFirstElement())
            : null;
    if (selected != null && selected != session && selected.state() != Session.State.TERMINATED) {
      session = selected;
      announce();
    }
  }

  private void sessionChanged(Session source, Change change) {
    if (change == Change.STARTED || change == Change.EXPLAIN) {
      session = source;
    }
    if (source == session || session == null) {
      running = change == Change.RUNNING;
      announce();
    }
  }

  private void announce() {
    if (!queued.getAndSet(true) && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            queued.set(false);
            List.copyOf(views).forEach(view -> SafeRunner.run(view::run));
          });
    }
  }
}
