package org.beamstep.views.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamstep.base.Numbers;
import org.beamstep.debug.breakpoints.Criterion;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.scan.Beam;
import org.beamstep.ui.Actions;
import org.beamstep.ui.Icons;
import org.beamstep.views.Legend;
import org.beamstep.views.Legend.Item;
import org.beamstep.views.Menus;
import org.beamstep.views.Pane;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.beamstep.views.history.HistoryView;
import org.beamstep.views.history.Target;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;

/** The raster, its legend and its menu. */
final class ScreenPane extends Pane {
  private final IWorkbenchPage page;
  private final ScreenCanvas canvas;
  private final Legend legend;
  private Subject subject;

  ScreenPane(Composite parent, Subject first, IWorkbenchPage page) {
    super(parent);
    this.page = page;
    subject = first;
    canvas = filling(new ScreenCanvas(this, first));
    legend = new Legend(this);
    setTabList(new Control[] {canvas});
    Menus.attach(canvas, this::fill);
    HistoryView.onRequest(canvas, this::showHistory);
    canvas.onCellSelected(
        () -> {
          showLegend();
          selectedDot().ifPresent(dot -> HistoryView.follow(page, dot));
        });
  }

  @Override
  public void show(Subject next) {
    subject = next;
    canvas.show(next);
    showLegend();
  }

  @Override
  public List<IAction> actions() {
    List<IAction> actions = new ArrayList<>();
    if (subject.spec().panel() == null) {
      actions.add(
          Actions.toggle(
              "Dim What Is Left of the Previous Frame", Icons.SCREEN, true, canvas::setDimming));
    }
    actions.addAll(canvas.zoomActions());
    return actions;
  }

  private void showLegend() {
    Beam beam = subject.machine().beam();
    List<Item> items = new ArrayList<>();
    items.add(
        new Item(Symbol.BEAM, Words.beam(subject.clock(), subject.timing()) + ": " + part(beam)));
    if (subject.spec().panel() != null) {
      items.add(new Item(ScreenCanvas.STALE, "stale line"));
    }
    selectedDot()
        .ifPresent(
            dot -> {
              int rgb = subject.machine().screen().rgb(dot.x(), dot.y());
              items.add(
                  new Item(
                      Symbol.swatch(rgb),
                      Words.at(dot.x(), dot.y()) + " " + Numbers.formatRgb(rgb)));
            });
    legend.show(items);
  }

  private String part(Beam beam) {
    int sent = subject.machine().scan().shownLine();
    if (subject.spec().panel() != null) {
      return sent < 0 ? "idle" : "sending line " + sent;
    }
    return Blanking.part(subject.timing(), beam.dot(), beam.line());
  }

  private Optional<Target.ScreenDot> selectedDot() {
    Point at = canvas.selectedCell();
    return at != null && canvas.active().contains(at.x, at.y)
        ? Optional.of(new Target.ScreenDot(at.x, at.y))
        : Optional.empty();
  }

  private void showHistory() {
    selectedDot().ifPresent(dot -> HistoryView.open(page, dot));
  }

  private void fill(IMenuManager menu) {
    Point at = canvas.selectedCell();
    if (at != null) {
      Session session = subject.session();
      if (selectedDot().isPresent()) {
        menu.add(
            Actions.push(
                "Show &History of Dot " + Words.at(at.x, at.y),
                Icons.PIXEL_HISTORY,
                this::showHistory));
      }
      long frameStart = subject.clock() - subject.machine().beam().clockInFrame();
      long clock = frameStart + (long) at.y * subject.timing().hTotal() + at.x;
      menu.add(Actions.push("&Move the Beam Here", Icons.CLOCK, () -> session.travelTo(clock)));
      menu.add(new Separator());
      menu.add(
          Menus.breakpoint(
              "&Break at Line " + at.y + ", Dot " + at.x, session, Criterion.beam(at.y, at.x)));
      if (at.x > 0) {
        menu.add(
            Menus.breakpoint(
                "Break at the Start of &Line " + at.y, session, Criterion.beam(at.y, 0)));
      }
      menu.add(new Separator());
    }
    canvas.zoomActions().forEach(menu::add);
  }
}
