package org.beamstep.debug.breakpoints;

import java.util.Map;
import java.util.Optional;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.timeline.Trigger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.ILineBreakpoint;

/** Stops the sessions that run a script when the command on a line becomes current. */
public final class ScriptBreakpoint extends MarkerBreakpoint implements ILineBreakpoint {
  private static final String TYPE = MODEL + ".scriptBreakpoint";

  static ScriptBreakpoint create(IFile script, int line) throws CoreException {
    ScriptBreakpoint breakpoint = new ScriptBreakpoint();
    breakpoint.register(
        script, TYPE, Map.of(IMarker.LINE_NUMBER, line, IMarker.MESSAGE, "Breakpoint"), 0);
    return breakpoint;
  }

  @Override
  public int getLineNumber() {
    return getMarker().getAttribute(IMarker.LINE_NUMBER, -1);
  }

  @Override
  public int getCharStart() {
    return -1;
  }

  @Override
  public int getCharEnd() {
    return -1;
  }

  @Override
  public String label() {
    return "line " + getLineNumber();
  }

  @Override
  public Optional<Trigger> trigger() {
    int line = getLineNumber();
    return line > 0 ? Optional.of(new Trigger.ScriptLine(line)) : Optional.empty();
  }

  @Override
  public boolean appliesTo(Session session) {
    return file().equals(session.script());
  }
}
