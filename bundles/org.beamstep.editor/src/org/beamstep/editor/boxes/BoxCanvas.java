package org.beamstep.editor.boxes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamstep.base.Rect;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.Page;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Timing;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * Boxes that are selected, dragged and resized. The arrow keys move the selected one by a cell, and
 * resize it with Shift; Space selects the next.
 */
public abstract class BoxCanvas extends ZoomCanvas {
  private static final int MARGIN = 12;

  private final DisplayDocument document;
  private @Nullable Drag drag;

  protected BoxCanvas(Composite parent, String name, Page page) {
    super(parent, name);
    document = page.document();
    setMargin(MARGIN);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
    addListener(SWT.MouseDown, this::grab);
    addListener(SWT.MouseMove, this::pull);
    addListener(SWT.MouseUp, event -> drop());
    addListener(
        SWT.MenuDetect,
        event -> {
          if (event.detail != SWT.MENU_KEYBOARD) {
            Point at = toControl(event.x, event.y);
            document.select(
                boxAt(projection().column(at.x), projection().row(at.y)).map(Box::element));
          }
        });
    page.onRefresh(
        () -> {
          document
              .model()
              .ifPresent(
                  adapter ->
                      setGrid(grid(adapter).width(), grid(adapter).height(), aspect(adapter)));
          redraw();
        });
  }

  protected abstract Rect grid(Adapter adapter);

  /** Lowest first. */
  protected abstract List<Box> boxes(Adapter adapter);

  /** Changes the model so that an element's box has these bounds. */
  protected abstract void place(EObject element, Rect bounds);

  /** Paints all but the selection. A box that is being dragged has its present bounds. */
  protected abstract void paintBoxes(
      GC gc, Projection projection, Theme theme, Adapter adapter, List<Box> boxes);

  protected boolean holds(Box box, int column, int row) {
    return box.bounds().contains(column, row);
  }

  /** Whether the selected box is held even where another lies over it. */
  protected boolean prefersSelected() {
    return false;
  }

  /** Rectangles to whose edges a box snaps, when it is dragged near another. */
  protected List<Rect> guides(Adapter adapter, Rect other) {
    return List.of(other);
  }

  /** The figures that are shown while a box is dragged. */
  protected String figures(Adapter adapter, Rect bounds) {
    return bounds.x() + "," + bounds.y() + "   " + bounds.width() + " x " + bounds.height();
  }

  protected final DisplayDocument document() {
    return document;
  }

  protected final Optional<Box> boxAt(int column, int row) {
    List<Box> under = boxes().stream().filter(box -> holds(box, column, row)).toList();
    return selectedOf(under)
        .filter(box -> prefersSelected())
        .or(() -> under.stream().reduce((lower, upper) -> upper));
  }

  @Override
  protected final boolean selectsCells() {
    return false;
  }

  @Override
  protected final void paintGrid(GC gc, Projection projection, Theme theme) {
    Optional<Adapter> model = document.model();
    if (model.isEmpty()) {
      gc.setForeground(theme.text());
      Ink.centered(gc, "The text does not parse. Mend it on the Source page.", getClientArea());
      return;
    }
    Drag pulled = drag;
    List<Box> boxes =
        boxes().stream()
            .map(
                box ->
                    pulled != null && pulled.element() == box.element()
                        ? new Box(box.element(), pulled.bounds(), box.label())
                        : box)
            .toList();
    paintBoxes(gc, projection, theme, model.get(), boxes);
    selectedOf(boxes)
        .ifPresent(
            box -> {
              Rectangle pixels = projection.bounds(box.bounds());
              Ink.frame(gc, Ink.grow(pixels, 1), theme.accent(), 2);
              for (Grip grip : Grip.HANDLES) {
                gc.setBackground(isFocusControl() ? theme.accent() : theme.muted());
                gc.fillRectangle(grip.handle(pixels));
                Ink.frame(gc, grip.handle(pixels), theme.background(), 1);
              }
            });
    if (pulled != null && pulled.started()) {
      String text = figures(model.get(), pulled.bounds());
      Ink.tag(gc, text, 4, getSize().y - Ink.tagSize(gc, text).y - 4, theme.accent());
    }
  }

  @Override
  protected boolean keyPressed(Event event) {
    Point arrow = arrow(event);
    Optional<Box> selected = selectedOf(boxes());
    if (event.keyCode == SWT.ESC) {
      drag = null;
      redraw();
    } else if (event.keyCode == SWT.SPACE && !boxes().isEmpty()) {
      List<Box> boxes = boxes();
      document.select(
          boxes.get((selected.map(boxes::indexOf).orElse(-1) + 1) % boxes.size()).element());
    } else if (event.keyCode == SWT.DEL && selected.isPresent()) {
      document.edit(EObject.class, EcoreUtil::remove);
    } else if (arrow != null && selected.isPresent() && (event.stateMask & SWT.MOD1) == 0) {
      Rect bounds =
          ((event.stateMask & SWT.SHIFT) == 0 ? Grip.BODY : Grip.CORNER)
              .pull(selected.get().bounds(), arrow.x, arrow.y);
      document.edit(EObject.class, element -> place(element, bounds));
    } else {
      return super.keyPressed(event);
    }
    return true;
  }

  private List<Box> boxes() {
    return document.model().map(this::boxes).orElse(List.of());
  }

  private Optional<Box> selectedOf(List<Box> boxes) {
    return document
        .selected()
        .flatMap(element -> boxes.stream().filter(box -> box.element() == element).findFirst());
  }

  private Optional<Grip> handleAt(int x, int y) {
    return selectedOf(boxes())
        .map(box -> projection().bounds(box.bounds()))
        .flatMap(
            pixels ->
                Grip.HANDLES.stream()
                    .filter(grip -> Ink.grow(grip.handle(pixels), 1).contains(x, y))
                    .findFirst());
  }

  private void grab(Event event) {
    if (event.button != 1) {
      return;
    }
    document.flush();
    Optional<Grip> handle = handleAt(event.x, event.y);
    Optional<Box> box =
        handle.isPresent()
            ? selectedOf(boxes())
            : boxAt(projection().column(event.x), projection().row(event.y));
    document.select(box.map(Box::element));
    drag = box.isEmpty() ? null : new Drag(box.get(), handle.orElse(Grip.BODY), event.x, event.y);
  }

  private void pull(Event event) {
    Drag pulled = drag;
    if (pulled == null) {
      setCursor(
          getDisplay().getSystemCursor(handleAt(event.x, event.y).orElse(Grip.BODY).cursor()));
      return;
    }
    List<Rect> guides = new ArrayList<>();
    if ((event.stateMask & SWT.MOD1) == 0) {
      guides.add(projection().grid());
      document
          .model()
          .ifPresent(
              adapter ->
                  boxes(adapter).stream()
                      .filter(box -> box.element() != pulled.element())
                      .forEach(box -> guides.addAll(guides(adapter, box.bounds()))));
    }
    pulled.pullTo(event.x, event.y, projection(), guides);
    redraw();
  }

  private void drop() {
    Drag pulled = drag;
    drag = null;
    // If the text has changed meanwhile, the dragged element is of a model that is gone.
    if (pulled != null && pulled.started() && document.isSelected(pulled.element())) {
      document.edit(EObject.class, element -> place(element, pulled.bounds()));
    }
    redraw();
  }

  private static double aspect(Adapter adapter) {
    Timing timing = adapter.getTiming();
    return timing == null
        ? 1
        : (double) Math.max(1, timing.getCellHeight()) / Math.max(1, timing.getCellWidth());
  }
}
