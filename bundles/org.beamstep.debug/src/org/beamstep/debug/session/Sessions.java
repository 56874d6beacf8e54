package org.beamstep.debug.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.beamstep.debug.session.SessionListener.Change;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.jdt.annotation.Nullable;

/** The sessions that have started and not terminated. */
public final class Sessions {
  private static final List<Session> LIVE = new CopyOnWriteArrayList<>();
  private static final ListenerList<SessionListener> LISTENERS = new ListenerList<>();

  private Sessions() {}

  /** Oldest first. */
  public static List<Session> all() {
    return List.copyOf(LIVE);
  }

  /** The session behind an element of the Debug view, be it a launch, target, thread or frame. */
  public static @Nullable Session of(@Nullable Object element) {
    return Adapters.adapt(
        element instanceof ILaunch launch ? launch.getDebugTarget() : element, Session.class);
  }

  /** The listener hears of all sessions. */
  public static void addListener(SessionListener listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(SessionListener listener) {
    LISTENERS.remove(listener);
  }

  static void announce(Session session, Change change) {
    if (change == Change.STARTED) {
      LIVE.add(session);
    } else if (change == Change.TERMINATED) {
      LIVE.remove(session);
    }
    tell(LISTENERS, session, change);
  }

  static void tell(ListenerList<SessionListener> listeners, Session session, Change change) {
    for (SessionListener listener : listeners) {
      SafeRunner.run(() -> listener.sessionChanged(session, change));
    }
  }
}
