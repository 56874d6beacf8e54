package org.beamstep.views.history;

import java.util.List;
import org.beamstep.base.Numbers;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Moment;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.timeline.WayOut;
import org.beamstep.sim.timeline.WriteEvent;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Outcome;
import org.beamstep.sim.write.Reasons;
import org.beamstep.ui.Icons;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;

/**
 * One line of the table.
 *
 * @param cells the texts under {@link #COLUMNS}
 * @param past whether it has happened by the present moment
 */
record Row(Moment moment, Icons icon, List<String> cells, boolean past) {
  static final List<String> COLUMNS =
      List.of("Clock", "Script", "Window", "Old", "Data", "Result", "Verdict");

  String verdict() {
    return cells.get(cells.size() - 1);
  }

  static Row of(WriteEvent write, Subject subject) {
    Lane lane = write.lane();
    AdapterSpec spec = subject.spec();
    return new Row(
        Moment.settled(write.clock()),
        Symbol.icon(lane.outcome()),
        List.of(
            Words.count(write.clock()),
            write.scriptLine() + ": " + subject.command(write.scriptLine()),
            subject.machine().program().windowName(lane.window()),
            Words.value(lane.old(), spec),
            Words.value(lane.data(), spec),
            Words.value(lane.result(), spec)
                + (lane.outcome() == Outcome.INIT ? "" : " (" + lane.alu().label() + ")"),
            (write.clock() == subject.clock() ? "in this clock, " : "")
                + Reasons.ofWrite(lane, spec)),
        write.clock() < subject.clock());
  }

  static Row of(Moment moment, Setting.Location store, Subject subject) {
    String value = Words.value(store.value(), subject.spec());
    return new Row(
        moment,
        Icons.EDIT,
        List.of(Words.count(moment.clock()), "", "", "", value, "", "changed from the debugger"),
        !subject.machine().moment().isBefore(moment));
  }

  static Row of(WayOut out, Subject subject) {
    String what =
        "the scan read "
            + Words.value(out.value(), subject.spec())
            + " and showed "
            + Numbers.formatRgb(out.rgb());
    return new Row(
        Moment.settled(out.clock()),
        Icons.SCREEN,
        List.of(Words.count(out.clock()), "", "", "", "", "", what),
        true);
  }
}
