package org.beamstep.debug.breakpoints;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.Statement;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;

/** Makes and finds the workspace's breakpoints. */
public final class Breakpoints {
  private Breakpoints() {}

  /** Adds one that stops at every hit, or enables the equal one that the configuration has. */
  public static HardwareBreakpoint add(IFile display, Criterion criterion) throws CoreException {
    return add(display, criterion, 0);
  }

  /** The same with a {@link MarkerBreakpoint#hitCount() hit count}. */
  public static HardwareBreakpoint add(IFile display, Criterion criterion, int hitCount)
      throws CoreException {
    for (HardwareBreakpoint known : of(display)) {
      if (known.criterion().equals(criterion) && known.hitCount() == hitCount) {
        known.setEnabled(true);
        return known;
      }
    }
    return HardwareBreakpoint.create(display, criterion, hitCount);
  }

  public static ScriptBreakpoint addLine(IFile script, int line) throws CoreException {
    return ScriptBreakpoint.create(script, line);
  }

  /** Those of a configuration, disabled ones included. */
  public static List<HardwareBreakpoint> of(IFile display) {
    return all(HardwareBreakpoint.class).stream()
        .filter(each -> each.file().equals(display))
        .toList();
  }

  public static Optional<ScriptBreakpoint> at(IFile script, int line) {
    return all(ScriptBreakpoint.class).stream()
        .filter(each -> each.file().equals(script) && each.getLineNumber() == line)
        .findFirst();
  }

  /** The first line from a given one on that has a command. */
  public static Optional<Integer> commandLine(Script script, int from) {
    return script.statements().stream()
        .map(Statement::line)
        .filter(line -> line >= from)
        .findFirst();
  }

  public static <T extends MarkerBreakpoint> List<T> all(Class<T> type) {
    return Arrays.stream(
            DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(MarkerBreakpoint.MODEL))
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }
}
