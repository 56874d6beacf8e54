package org.beamstep.views.palette;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.Numbers;
import org.beamstep.sim.Machine;
import org.beamstep.sim.script.Setting;
import org.beamstep.ui.Actions;
import org.beamstep.ui.Icons;
import org.beamstep.views.Legend;
import org.beamstep.views.Legend.Item;
import org.beamstep.views.Menus;
import org.beamstep.views.Pane;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The entries and, for 16-bit cells, the DACs' wiring and ramps beside them. */
final class PalettePane extends Pane {
  private final List<ColorCanvas> canvases = new ArrayList<>();
  private final EntryCanvas entries;
  private final Legend legend;
  private Subject subject;

  PalettePane(Composite parent, Subject first) {
    super(parent);
    subject = first;
    Machine machine = first.machine();
    SashForm parts = filling(new SashForm(this, SWT.HORIZONTAL));
    boolean direct = first.spec().color().cellBits() > 8;
    if (direct) {
      canvases.add(new WiringCanvas(parts, machine));
      canvases.add(new RampCanvas(parts, machine));
    }
    entries = new EntryCanvas(parts, machine, this::showLegend);
    canvases.add(entries);
    if (direct) {
      parts.setWeights(9, 7, 5);
    }
    legend = new Legend(this);
    Menus.attach(
        entries,
        menu ->
            menu.add(
                Actions.push(
                    "&Change Entry " + entries.selected() + "...", Icons.EDIT, this::change)));
    entries.addListener(SWT.MouseDoubleClick, event -> change());
  }

  @Override
  public void show(Subject next) {
    subject = next;
    canvases.forEach(canvas -> canvas.show(next.machine()));
    showLegend();
  }

  @Override
  protected Control mainControl() {
    return entries;
  }

  private void showLegend() {
    Machine machine = subject.machine();
    int read = EntryCanvas.beingRead(machine);
    List<Item> items = new ArrayList<>();
    items.add(
        new Item(
            Symbol.swatch(machine.colors().entryRgb(entries.selected())),
            entries.describe(entries.selected())));
    items.add(
        new Item(
            Symbol.BEAM, read < 0 ? "blanking: no entry is read" : "the scan reads entry " + read));
    if (subject.spec().color().cellBits() > 8) {
      items.add(new Item(machine.colors().mode().getLiteral()));
    }
    legend.show(items);
  }

  private void change() {
    int index = entries.selected();
    Menus.askForEdit(
        this,
        subject.session(),
        "Change Palette Entry",
        "The color to load into entry " + index + ".",
        Numbers.formatRgb(subject.machine().colors().entryRgb(index)),
        text ->
            Numbers.parseRgb(text).stream()
                .<Setting>mapToObj(rgb -> new Setting.PaletteEntry(index, rgb))
                .findFirst());
  }
}
