package org.beamstep.views;

import java.util.List;
import org.beamstep.debug.breakpoints.Breakpoints;
import org.beamstep.debug.session.Session;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.Statement;
import org.beamstep.sim.timeline.Snapshot;
import org.beamstep.sim.timeline.Trigger;
import org.eclipse.debug.core.model.IBreakpoint;

/**
 * What a view shows: one moment of one session.
 *
 * @param running whether the session has gone on since
 * @param visible whether the view can be seen. If not it starts no work, but it still takes the new
 *     snapshot, since the old one would keep its checkpoints in memory
 */
public record Subject(Session session, Snapshot snapshot, boolean running, boolean visible) {
  public Machine machine() {
    return snapshot.machine();
  }

  public AdapterSpec spec() {
    return machine().spec();
  }

  public TimingSpec timing() {
    return spec().timing();
  }

  public long clock() {
    return machine().clock();
  }

  /** What the configuration's enabled breakpoints of one kind wait for. */
  public <T extends Trigger> List<T> triggers(Class<T> kind) {
    return Breakpoints.of(session.display()).stream()
        .filter(each -> each.getMarker().getAttribute(IBreakpoint.ENABLED, false))
        .flatMap(each -> each.trigger().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** The command on a line of the script, without its comment; empty if there is none. */
  public String command(int scriptLine) {
    Script script = machine().program().script();
    List<Statement> statements = script.statements();
    int low = 0;
    for (int high = statements.size(); low < high; ) {
      int middle = low + high >>> 1;
      if (statements.get(middle).line() < scriptLine) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    boolean found = low < statements.size() && statements.get(low).line() == scriptLine;
    return found ? script.text(statements.get(low)) : "";
  }
}
