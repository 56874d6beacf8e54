package org.beamstep.views.buffer;

import java.util.function.IntConsumer;
import org.beamstep.base.Numbers;
import org.beamstep.base.Rect;
import org.beamstep.debug.breakpoints.Criterion;
import org.beamstep.debug.breakpoints.Kind;
import org.beamstep.debug.session.Session;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.model.spec.MemorySpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.buffer.DisplayBuffer;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.write.Sweep;
import org.beamstep.ui.Actions;
import org.beamstep.ui.Icons;
import org.beamstep.views.Menus;
import org.beamstep.views.Subject;
import org.beamstep.views.Words;
import org.beamstep.views.history.HistoryView;
import org.beamstep.views.history.Target;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchPage;

/** The context menu of a location. */
record BufferMenu(BufferCanvas canvas, IWorkbenchPage page, IntConsumer showMemory) {
  void fill(IMenuManager menu) {
    Subject subject = canvas.scene().subject();
    Session session = subject.session();
    Point at = canvas.selectedLocation();
    if (at != null) {
      String place = Words.at(at.x, at.y);
      Rect cell = new Rect(at.x, at.y, 1, 1);
      menu.add(Actions.push("Show &History of " + place, Icons.PIXEL_HISTORY, this::showHistory));
      menu.add(Actions.push("Change &Value...", () -> changeValue(at)));
      addCopies(menu, at);
      menu.add(new Separator());
      menu.add(
          Menus.breakpoint(
              "Break When " + place + " Is &Written", session, Criterion.in(Kind.WRITTEN, cell)));
      menu.add(
          Menus.breakpoint(
              "Break When " + place + " Is &Refused", session, Criterion.in(Kind.REFUSED, cell)));
    }
    Rect visible = canvas.projection().cells(canvas.gridArea());
    if (canvas.space().memory() == Space.VIRTUAL
        && !visible.contains(subject.spec().buffer().bounds())) {
      menu.add(
          Menus.breakpoint(
              "Break on a Write in the Visible Re&ctangle",
              session,
              Criterion.in(Kind.WRITTEN, visible)));
    }
    menu.add(Menus.breakpoint("Break on &Any Refused Write", session, Criterion.any(Kind.REFUSED)));
    menu.add(Menus.breakpoint("Break on Any &Escape", session, Criterion.any(Kind.ESCAPE)));
    if (subject.spec().buffer().memories().size() > 1) {
      menu.add(
          Menus.breakpoint(
              "Break on a &Memory Switch", session, Criterion.any(Kind.MEMORY_SWITCH)));
    }
    menu.add(new Separator());
    Sweep sweep = subject.machine().sweep();
    if (sweep != null) {
      addZoom(menu, "Zoom to the Write Cur&sor", new Rect(sweep.x(), sweep.y(), 1, 1), 6);
    }
    addZoom(
        menu,
        "&Zoom to Window " + canvas.scene().task().name().replace("&", "&&"),
        canvas.scene().task().bounds(),
        1);
    canvas.zoomActions().forEach(menu::add);
  }

  void showHistory() {
    Point at = canvas.selectedLocation();
    if (at != null) {
      HistoryView.open(page, new Target.Location(at.x, at.y));
    }
  }

  private void addZoom(IMenuManager menu, String text, Rect area, int border) {
    for (Rect cells : canvas.space().cells(area)) {
      Rect around =
          new Rect(
              cells.x() - border,
              cells.y() - border,
              cells.width() + 2 * border,
              cells.height() + 2 * border);
      menu.add(Actions.push(text, () -> canvas.frame(around)));
      return;
    }
  }

  private void addCopies(IMenuManager menu, Point at) {
    Machine machine = canvas.scene().machine();
    BufferSpec buffer = machine.spec().buffer();
    if (Space.isOnlyOne(buffer)) {
      return;
    }
    MenuManager copies = new MenuManager("&Go to Copy");
    copies.add(Actions.push("Virtual screen", () -> goTo(Space.VIRTUAL, at.x, at.y)));
    for (DisplayBuffer.Copy copy : machine.buffer().copies(at.x, at.y)) {
      MemorySpec memory = buffer.memories().get(copy.memory());
      String text =
          memory.name()
              + ", region "
              + copy.region().name()
              + ", address "
              + Words.count(copy.address());
      copies.add(
          Actions.push(
              text.replace("&", "&&"),
              () ->
                  goTo(
                      copy.memory(),
                      copy.address() % memory.width(),
                      copy.address() / memory.width())));
    }
    menu.add(copies);
  }

  private void goTo(int memory, int column, int row) {
    showMemory.accept(memory);
    canvas.goTo(column, row);
  }

  private void changeValue(Point at) {
    Subject subject = canvas.scene().subject();
    Menus.askForEdit(
        canvas,
        subject.session(),
        "Change Value",
        "The value to store in "
            + Words.at(at.x, at.y)
            + ", from 0 to "
            + subject.spec().maxValue()
            + ".",
        Words.value(subject.machine().buffer().get(at.x, at.y), subject.spec()),
        text ->
            Numbers.parse(text).stream()
                .filter(value -> value == (int) value)
                .<Setting>mapToObj(value -> new Setting.Location(at.x, at.y, (int) value))
                .findFirst());
  }
}
