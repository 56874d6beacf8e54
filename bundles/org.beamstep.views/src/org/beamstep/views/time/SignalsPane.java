package org.beamstep.views.time;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.signal.Signal;
import org.beamstep.ui.Actions;
import org.beamstep.ui.Icons;
import org.beamstep.views.Menus;
import org.beamstep.views.Pane;
import org.beamstep.views.Subject;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;

/** The waveforms, and the actions that choose them. */
final class SignalsPane extends Pane {
  private final AdapterSpec spec;
  private final WaveCanvas canvas;

  SignalsPane(Composite parent, Subject first) {
    super(parent);
    spec = first.spec();
    canvas = filling(new WaveCanvas(this, first, SignalChoice.saved(spec)));
    Menus.attach(canvas, menu -> actions().forEach(menu::add));
  }

  @Override
  public void show(Subject subject) {
    canvas.show(subject);
  }

  @Override
  public List<IAction> actions() {
    List<IAction> actions = new ArrayList<>();
    actions.add(
        Actions.push(
            "Choose Signals...",
            Icons.SIGNALS,
            () -> SignalChoice.ask(getShell(), spec).ifPresent(this::choose)));
    actions.addAll(canvas.zoomActions());
    return actions;
  }

  private void choose(List<Signal> signals) {
    if (!canvas.isDisposed()) {
      canvas.setSignals(signals);
    }
  }
}
