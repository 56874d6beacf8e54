package org.beamstep.views.datapath;

import java.util.List;
import org.beamstep.sim.Machine;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Reasons;
import org.beamstep.views.Legend;
import org.beamstep.views.Pane;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;

/** The diagram of one lane, a strip to choose the lane, and the verdict in words. */
final class DataPathPane extends Pane {
  private final DiagramCanvas canvas;
  private final @Nullable LaneStrip lanes;
  private final Legend verdict;
  private Machine machine;

  DataPathPane(Composite parent, Subject first) {
    super(parent);
    machine = first.machine();
    lanes = first.spec().buffer().lanes() > 1 ? new LaneStrip(this, machine, this::showLane) : null;
    canvas = filling(new DiagramCanvas(this));
    verdict = new Legend(this);
  }

  @Override
  public void show(Subject subject) {
    machine = subject.machine();
    LaneStrip strip = lanes;
    if (strip != null) {
      strip.show(machine);
    }
    showLane(strip == null ? 0 : strip.selected());
  }

  @Override
  public List<IAction> actions() {
    return canvas.zoomActions();
  }

  private void showLane(int index) {
    Lane lane = machine.lane(index);
    canvas.show(Diagram.of(machine, lane));
    if (lane != null) {
      String text = Words.at(lane.x(), lane.y()) + " " + Reasons.ofWrite(lane, machine.spec());
      verdict.show(List.of(new Legend.Item(Symbol.of(Symbol.icon(lane.outcome())), text)));
    } else if (machine.beat() != null) {
      verdict.show("This lane writes nothing in this beat");
    } else {
      verdict.show(
          machine.sweep() == null
              ? "No write in this clock"
              : "The beat waits: the scan has the single port");
    }
  }
}
