package org.beamstep.views.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.sim.buffer.ScrollController;
import org.beamstep.sim.write.RangeComparator;
import org.beamstep.ui.Actions;
import org.beamstep.ui.Icons;
import org.beamstep.ui.Query;
import org.beamstep.views.Legend;
import org.beamstep.views.Legend.Item;
import org.beamstep.views.Menus;
import org.beamstep.views.Pane;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.beamstep.views.history.HistoryView;
import org.beamstep.views.history.Target;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;

/** The pickers, the grid and the legend of the Display Buffer view. */
final class BufferPane extends Pane {
  private static final Symbol PROTECTED = Symbol.of(Icons.PROTECTED);
  private static final Symbol WRITTEN = Symbol.of(Icons.WRITTEN);
  private static final Symbol REFUSED = Symbol.of(Icons.REFUSED);
  private static final Symbol ESCAPED = Symbol.of(Icons.ESCAPED);

  private final Combo windows;
  private final @Nullable Combo spaces;
  private final BufferCanvas canvas;
  private final Legend legend;
  private final Legend status;
  private final Query<Census> census;
  private Subject subject;

  BufferPane(Composite parent, Subject first, IWorkbenchPage page) {
    super(parent);
    subject = first;
    BufferSpec buffer = first.spec().buffer();
    Composite bar = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    windows =
        picker(
            bar,
            "Protect from:",
            "The running task",
            first.spec().windows().stream().map(Words::window));
    windows.setToolTipText("Hatch what MIN and MAX protect now, or preview any window's range");
    windows.addListener(SWT.Selection, event -> show(subject));
    spaces = Space.isOnlyOne(buffer) ? null : spacePicker(bar, buffer);
    canvas = filling(new BufferCanvas(this, new Scene(first, Scene.PRESENT)));
    legend = new Legend(this);
    // Height is scarce: the status shares the pickers' row if that has room.
    status = new Legend(spaces == null ? bar : this);
    ((GridData) status.getLayoutData()).verticalAlignment = SWT.CENTER;
    setTabList(new Control[] {canvas, bar});
    census = new Query<>(this, "Counting protected locations", this::showCounted);
    BufferMenu menu = new BufferMenu(canvas, page, this::showMemory);
    Menus.attach(canvas, menu::fill);
    HistoryView.onRequest(canvas, menu::showHistory);
    canvas.onCellSelected(
        () -> {
          showStatus();
          Point at = canvas.selectedLocation();
          if (at != null) {
            HistoryView.follow(page, new Target.Location(at.x, at.y));
          }
        });
  }

  /** The picture waits for its counts, so that the two always belong to the same clock. */
  @Override
  public void show(Subject next) {
    subject = next;
    Scene scene = new Scene(next, windows.getSelectionIndex() - 1);
    Optional<Census> quick = next.visible() ? Census.quick(scene) : Optional.empty();
    if (next.visible() && quick.isEmpty()) {
      census.follow(progress -> Census.of(scene));
    } else {
      census.abandon();
      canvas.show(scene);
      quick.ifPresent(this::showCounted);
    }
  }

  @Override
  public List<IAction> actions() {
    List<IAction> actions = new ArrayList<>();
    if (Pointers.scrolls(subject)) {
      actions.add(
          Actions.toggle(
              "Arrow Keys Scroll the Viewport (with Shift They Select)",
              Icons.MOVE,
              true,
              canvas::setArrowsScroll));
    }
    for (Layer layer : Layer.values()) {
      actions.add(Actions.toggle(layer.title, layer.icon, true, on -> canvas.setLayer(layer, on)));
    }
    actions.addAll(canvas.zoomActions());
    return actions;
  }

  @Override
  protected Control mainControl() {
    return canvas;
  }

  private Combo spacePicker(Composite bar, BufferSpec buffer) {
    Combo combo =
        picker(
            bar,
            "Show:",
            "Virtual screen",
            buffer.memories().stream().map(memory -> "Memory " + memory.name()));
    combo.addListener(SWT.Selection, event -> showMemory(combo.getSelectionIndex() - 1));
    return combo;
  }

  private static Combo picker(Composite bar, String label, String first, Stream<String> others) {
    new Label(bar, SWT.NONE).setText(label);
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    combo.add(first);
    others.forEach(combo::add);
    combo.select(0);

    return combo;
  }

  private void showMemory(int memory) {
    Combo combo = spaces;
    if (combo != null) {
      combo.select(memory + 1);
    }
    canvas.setSpace(Space.of(subject.spec().buffer(), memory));
    showStatus();
  }

  private void showCounted(Census counts) {
    canvas.show(counts.scene());
    List<Item> items = new ArrayList<>();
    items.add(new Item(PROTECTED, Words.count(counts.guarded()) + " protected"));
    items.add(new Item(WRITTEN, Words.count(counts.written()) + " written"));
    items.add(new Item(REFUSED, Words.count(counts.refused()) + " refused"));
    items.add(new Item(ESCAPED, Words.count(counts.escaped()) + " escaped"));
    items.add(new Item(Symbol.CURSOR, "write cursor"));
    items.add(new Item(Symbol.BEAM, "scan"));
    if (Pointers.scrolls(subject)) {
      items.add(new Item(Pointers.VIEWPORT, "viewport"));
    }
    legend.show(items);
    showStatus();
  }

  /** With the keyboard there is no hover, so the selected location's reason stands here. */
  private void showStatus() {
    Scene scene = canvas.scene();
    Point at = canvas.selectedLocation();
    ScrollController scroll = scene.machine().scan().scroll();
    RangeComparator comparator = scene.comparator();
    List<Item> items = new ArrayList<>();
    if (at != null) {
      items.add(new Item(scene.reason(at.x, at.y)));
    } else {
      items.add(
          new Item(
              (scene.window() == Scene.PRESENT ? "Task " : "Preview of ")
                  + scene.task().name()
                  + ": MIN "
                  + comparator.min()
                  + ", MAX "
                  + comparator.max()
                  + (comparator.bypass() ? ", bypass on" : "")));
    }
    if (!scroll.pending().equals(scroll.shown())) {
      Rect next = scroll.pending().bounds();
      items.add(new Item("Next frame: viewport at " + Words.at(next.x(), next.y())));
    }
    status.show(items);
  }
}
