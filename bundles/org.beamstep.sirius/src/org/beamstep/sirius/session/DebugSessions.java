package org.beamstep.sirius.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.Sessions;
import org.beamstep.sim.timeline.Snapshot;
import org.beamstep.sirius.services.Suspension;
import org.eclipse.core.resources.IFile;

/** The debug sessions, as far as diagrams show them. */
final class DebugSessions {
  private DebugSessions() {}

  /**
   * Calls back, on any thread, when there is something else to show: not for each step of a run.
   */
  static void listen(Runnable listener) {
    AtomicReference<List<Optional<Suspension>>> shown = new AtomicReference<>(List.of());
    Sessions.addListener(
        (session, change) -> {
          List<Optional<Suspension>> now =
              Sessions.all().stream().map(DebugSessions::suspension).toList();
          if (!now.equals(shown.getAndSet(now))) {
            listener.run();
          }
        });
  }

  /** The state of the newest suspended session that runs a file. */
  static Optional<Suspension> suspended(IFile file) {
    return Sessions.all().stream()
        .filter(session -> session.display().equals(file))
        .flatMap(session -> suspension(session).stream())
        .reduce((older, newer) -> newer);
  }

  private static Optional<Suspension> suspension(Session session) {
    Snapshot snapshot = session.snapshot();
    return snapshot != null && session.state() == Session.State.SUSPENDED
        ? Optional.of(Suspension.of(snapshot.machine()))
        : Optional.empty();
  }
}
