package org.beamstep.editor.memory;

import java.util.List;
import java.util.Optional;
import org.beamstep.base.Numbers;
import org.beamstep.base.Rect;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.EditorIcons;
import org.beamstep.editor.forms.Form;
import org.beamstep.editor.forms.Page;
import org.beamstep.editor.forms.Subject;
import org.beamstep.editor.forms.Tools;
import org.beamstep.editor.preview.Previewer;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Buffer;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.Region;
import org.beamstep.model.ops.MemoryOps;
import org.beamstep.model.ops.ScreenSplit;
import org.beamstep.model.ops.Stages;
import org.beamstep.model.ops.ViewportPositions;
import org.beamstep.ui.Actions;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The buffer, and its regions both on the virtual screen and in the refresh memories. */
public final class MemoryPage extends Page {
  private static final int MOST_MEMORIES = 64;

  public MemoryPage(Composite parent, DisplayDocument document, Previewer previewer) {
    super(parent, document);
    split(64, left -> pictures(left, previewer), this::forms);
  }

  @Override
  public boolean shows(EObject element) {
    return element instanceof Buffer || element instanceof Memory || element instanceof Region;
  }

  private void pictures(Composite parent, Previewer previewer) {
    DisplayDocument document = document();
    Tools tools = new Tools(this, parent);
    tools.add(EditorIcons.SPLIT.on(Actions.push("Split Over Memories...", this::split)));
    tools.add(
        EditorIcons.like(
            DisplayFactory.eINSTANCE.createMemory(),
            Actions.push("Add Memory", () -> document.create(MemoryOps::createMemory))));
    tools.add(
        EditorIcons.like(
            DisplayFactory.eINSTANCE.createRegion(),
            Actions.push(
                "Add Region",
                () -> document.create(adapter -> MemoryOps.createRegion(target(adapter))))));
    tools.addDelete(List.of(Memory.class, Region.class));
    note(parent, MemoryPage::coverage);
    RegionCanvas screen = new RegionCanvas(parent, this, previewer);
    note(
        parent,
        adapter ->
            Parts.memories(adapter).isEmpty()
                ? "Refresh memories: with none listed, one holds the whole buffer."
                : "Refresh memories");
    MemoryCanvas memories = new MemoryCanvas(parent, this);
    tools.addGroup(screen.zoomActions());
    tools.addMenuTo(screen);
    tools.addMenuTo(memories);
    focusFirst(screen);
  }

  private void forms(Composite parent) {
    Form buffer = form(parent, "Buffer", Subject.part(Literals.ADAPTER__BUFFER, Stages::buffer), 2);
    Text width = buffer.text("Width:", Literals.BUFFER__WIDTH);
    Text height = buffer.text("Height:", Literals.BUFFER__HEIGHT);
    onRefresh(
        () ->
            document()
                .model()
                .map(Sizes::viewport)
                .ifPresent(
                    viewport -> {
                      width.setMessage(Integer.toString(viewport.width()));
                      height.setMessage(Integer.toString(viewport.height()));
                    }));
    buffer.text("Lanes:", Literals.BUFFER__LANES);
    buffer.flag("Single port", Literals.BUFFER__SINGLE_PORT);
    buffer.file("Contents:", Literals.BUFFER__CONTENTS);
    buffer.description();

    Form memory = form(parent, "Selected memory", Subject.of(adapter -> selectedMemory()), 2);
    memory.name();
    memory.text("Width:", Literals.MEMORY__WIDTH);
    memory.text("Height:", Literals.MEMORY__HEIGHT);
    memory.description();

    Form region = form(parent, "Selected region", Subject.selected(document(), Region.class), 2);
    region.name();
    region.text("X:", Literals.AREA__X);
    region.text("Y:", Literals.AREA__Y);
    region.text("Width:", Literals.AREA__WIDTH);
    region.text("Height:", Literals.AREA__HEIGHT);
    region.text("Memory X:", Literals.REGION__MEMORY_X);
    region.text("Memory Y:", Literals.REGION__MEMORY_Y);
    region.description();
  }

  private Optional<Memory> selectedMemory() {
    return document()
        .selected(Memory.class)
        .or(() -> document().selected(Region.class).map(region -> (Memory) region.eContainer()));
  }

  /** The memory that gets a new region. */
  private Memory target(Adapter adapter) {
    return selectedMemory()
        .or(() -> Parts.memories(adapter).stream().findFirst())
        .orElseGet(() -> MemoryOps.createMemory(adapter));
  }

  private void split() {
    document().flush();
    Optional<Adapter> model = document().model();
    if (model.filter(adapter -> ViewportPositions.all(adapter).area() > 1).isEmpty()) {
      MessageDialog.openInformation(
          control().getShell(),
          "Split Over Memories",
          "The buffer is no larger than the viewport. Give it a larger width or height first.");
      return;
    }
    InputDialog dialog =
        new InputDialog(
            control().getShell(),
            "Split Over Memories",
            "This replaces all regions by ones that overlap by the viewport's size.\nNumber of refresh memories:",
            Integer.toString(Math.max(2, model.map(Parts::memories).orElse(List.of()).size())),
            text -> count(text) > 0 ? null : "Enter a number from 1 to " + MOST_MEMORIES + ".");
    if (dialog.open() == InputDialog.OK) {
      document().edit(adapter -> ScreenSplit.split(adapter, count(dialog.getValue())));
    }
  }

  private static int count(String text) {
    long count = Numbers.parse(text).orElse(0);
    return count < 1 || count > MOST_MEMORIES ? 0 : (int) count;
  }

  private static String coverage(Adapter adapter) {
    long uncovered = ViewportPositions.uncovered(adapter).stream().mapToLong(Rect::area).sum();
    long all = ViewportPositions.all(adapter).area();
    Rect screen = Sizes.screen(adapter);
    String size = "Virtual screen, " + screen.width() + " x " + screen.height();
    if (uncovered > 0) {
      return size
          + ": no region holds "
          + uncovered
          + " of "
          + all
          + " viewport positions (hatched).";
    }
    return size
        + (all > 1
            ? ": all " + all + " viewport positions are held."
            : ": no larger than the viewport.");
  }
}
