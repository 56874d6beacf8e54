package org.beamstep.debug.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamstep.debug.breakpoints.Breakpoints;
import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.timeline.Breakpoint;
import org.beamstep.sim.timeline.Trigger;
import org.eclipse.debug.core.DebugPlugin;

/** Keeps a session's breakpoints equal to those of the workspace that apply to it. */
final class ArmedBreakpoints {
  private record Armed(MarkerBreakpoint marker, Breakpoint engine) {}

  private final Session session;
  private volatile List<Armed> armed = List.of();

  ArmedBreakpoints(Session session) {
    this.session = session;
  }

  synchronized void update() {
    List<Armed> now = new ArrayList<>();
    List<Breakpoint> wanted = new ArrayList<>();
    if (DebugPlugin.getDefault().getBreakpointManager().isEnabled()) {
      wanted.add(new Breakpoint(new Trigger.FailedExpect()));
      for (MarkerBreakpoint marker : Breakpoints.all(MarkerBreakpoint.class)) {
        if (marker.appliesTo(session)) {
          marker.armed().flatMap(this::onCommand).ifPresent(it -> now.add(new Armed(marker, it)));
        }
      }
    }
    now.forEach(each -> wanted.add(each.engine()));
    armed = now;
    session.setBreakpoints(wanted);
  }

  /** Those that have stopped the session. */
  List<MarkerBreakpoint> hit() {
    List<Breakpoint> hits = session.stop().hits();
    return armed.stream().filter(each -> hits.contains(each.engine())).map(Armed::marker).toList();
  }

  /** Editing may have left a marker on a line without a command. */
  private Optional<Breakpoint> onCommand(Breakpoint breakpoint) {
    return breakpoint.trigger() instanceof Trigger.ScriptLine at
        ? Breakpoints.commandLine(session.program().script(), at.line())
            .map(line -> new Breakpoint(new Trigger.ScriptLine(line), breakpoint.hitCount()))
        : Optional.of(breakpoint);
  }
}
