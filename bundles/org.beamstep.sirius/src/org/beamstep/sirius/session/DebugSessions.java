package org.beamstep.sirius.session;

import java.util.Optional;
import org.beamstep.sirius.services.Suspension;
import org.eclipse.core.resources.IFile;

final class DebugSessions {
  static void listen(Runnable listener) {}

  static Optional<Suspension> suspended(IFile file) {
    return Optional.empty();
  }
}
