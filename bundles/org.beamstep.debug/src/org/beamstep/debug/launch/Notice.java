package org.beamstep.debug.launch;

import java.util.List;
import org.beamstep.base.Picture;
import org.beamstep.base.Problem;
import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IStatusHandler;

/** What a launch has to show. It reaches the workbench, if there is one, by a status handler. */
public sealed interface Notice {
  /** The code under which the handler is registered. */
  int CODE = 1;

  /** A session is about to start. */
  record Debugging() implements Notice {}

  /** The files have errors, so nothing was launched. */
  record Refused(String name, List<Problem> errors) implements Notice {}

  /** A run has ended with this picture. */
  record Ran(String name, Picture picture) implements Notice {}

  /** Returns whether anybody took it. */
  default boolean post() throws CoreException {
    IStatus status = new Status(IStatus.INFO, MarkerBreakpoint.MODEL, CODE, "", null);
    IStatusHandler handler = DebugPlugin.getDefault().getStatusHandler(status);
    if (handler != null) {
      handler.handleStatus(status, this);
    }
    return handler != null;
  }
}
