package org.beamstep.debug.session;

/** Follows sessions. It is called on any thread, mostly the simulator's, so it must be quick. */
@FunctionalInterface
public interface SessionListener {
  /** What has happened. */
  enum Change {
    /** The session exists and is at reset. */
    STARTED,
    /**
     * A move is taking long enough to watch, and there is a new snapshot; about 25 times a second.
     * A quick step goes straight to {@link #SUSPENDED}, so nothing flickers.
     */
    RUNNING,
    /** A move or an edit is complete, and there is a new snapshot. */
    SUSPENDED,
    /** {@link Session#dotToExplain()} is new. */
    EXPLAIN,
    TERMINATED
  }

  void sessionChanged(Session session, Change change);
}
