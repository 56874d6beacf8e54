package org.beamstep.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.ui.Theme;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * A grid of cells that zooms at the pointer with the wheel, and pans by dragging or with Ctrl and
 * the arrow keys. A click or the arrow keys select a cell.
 */
public abstract class ZoomCanvas extends PaintedCanvas implements Zoomable {
  private static final double WHEEL_STEP = 1.25;
  private static final int PAN_STEP = 48;
  private static final int DRAG_THRESHOLD = 4;
  private static final int SMALLEST_CURSOR = 5;

  private final Camera camera = new Camera();
  private final List<Runnable> selectionListeners = new ArrayList<>();
  private final List<ZoomCanvas> linked = new ArrayList<>();
  private @Nullable Point selected;
  private @Nullable Point grip;
  private boolean dragged;
  private boolean ruled;

  protected ZoomCanvas(Composite parent, String name) {
    super(parent, name);
    addListener(SWT.MouseDown, this::mouseDown);
    addListener(SWT.MouseMove, this::mouseMove);
    addListener(SWT.MouseUp, this::mouseUp);
    addListener(SWT.MouseVerticalWheel, this::wheel);
    addListener(SWT.MouseHorizontalWheel, event -> pan(event.count * PAN_STEP / 3, 0));
    addListener(SWT.MenuDetect, this::placeMenu);
  }

  /** Paints the cells, usually with {@link Raster#paint}, and whatever lies over them. */
  protected abstract void paintGrid(GC gc, Projection projection, Theme theme);

  /** The hover for a cell, if it has one. */
  protected @Nullable String describe(int column, int row) {
    return null;
  }

  /**
   * Whether the left button and the plain arrow keys select cells and pan. A canvas that edits
   * keeps them for itself; the middle button still pans.
   */
  protected boolean selectsCells() {
    return true;
  }

  /** A grid of another size or shape is fitted anew. {@code aspect} is a cell's height by width. */
  public void setGrid(int columns, int rows, double aspect) {
    camera.setGrid(columns, rows, aspect);
    Point cell = selected;
    if (cell != null && (cell.x >= columns || cell.y >= rows)) {
      selected = null;
    }
    redraw();
  }

  /** Sets the room, in pixels, that stays free around the grid. */
  public void setMargin(int pixels) {
    camera.setMargins(pixels, pixels, pixels);
  }

  /** Numbers the columns along the top and the rows along the left. */
  public void showRulers() {
    ruled = true;
    camera.setMargins(Rulers.WIDTH + Rulers.GAP, Rulers.HEIGHT + Rulers.GAP, 8);
  }

  /** The part of the canvas that the rulers leave to the grid. */
  public Rectangle gridArea() {
    Rectangle area = getClientArea();
    return ruled
        ? new Rectangle(Rulers.WIDTH, Rulers.HEIGHT, area.width, area.height).intersection(area)
        : area;
  }

  public Projection projection() {
    return camera.projection(getSize());
  }

  /** Makes {@code other}, which has the same grid and size, follow this canvas's zoom and pan. */
  public void lead(ZoomCanvas other) {
    linked.add(other);
  }

  @Override
  public void fit() {
    camera.fit();
    moved();
  }

  /** Zooms at the selected cell if that is in view, else at the middle. */
  @Override
  public void zoom(double factor) {
    Point cell = selected;
    Point at = cell == null ? null : middle(projection().bounds(cell.x, cell.y));
    zoom(factor, at != null && getClientArea().contains(at) ? at : middle(getClientArea()));
  }

  /** Zooms and pans so that these cells fill the canvas. */
  public void frame(Rect cells) {
    projection();
    camera.frame(cells);
    moved();
  }

  public void reveal(int column, int row) {
    camera.reveal(projection().bounds(column, row));
    moved();
  }

  /** The column and row of the selected cell. */
  public @Nullable Point selectedCell() {
    return selected;
  }

  /** Selects the cell of the grid that is nearest to the given one. */
  public void selectCell(int column, int row) {
    Projection projection = projection();
    if (!projection.grid().isEmpty()) {
      selected =
          new Point(
              Math.max(0, Math.min(projection.columns() - 1, column)),
              Math.max(0, Math.min(projection.rows() - 1, row)));
      selectionListeners.forEach(Runnable::run);
      redraw();
    }
  }

  public void onCellSelected(Runnable listener) {
    selectionListeners.add(listener);
  }

  /** The direction of an arrow key, or null for any other key. */
  public static @Nullable Point arrow(Event event) {
    return switch (event.keyCode) {
      case SWT.ARROW_LEFT -> new Point(-1, 0);
      case SWT.ARROW_RIGHT -> new Point(1, 0);
      case SWT.ARROW_UP -> new Point(0, -1);
      case SWT.ARROW_DOWN -> new Point(0, 1);
      default -> null;
    };
  }

  @Override
  protected final void paint(GC gc, Theme theme) {
    Projection projection = projection();
    gc.setBackground(theme.surface());
    gc.fillRectangle(getClientArea());
    paintGrid(gc, projection, theme);
    Point cell = selected;
    if (cell != null) {
      Rectangle box = projection.bounds(cell.x, cell.y);
      int lacking = Math.max(0, SMALLEST_CURSOR - Math.min(box.width, box.height));
      Ink.halo(gc, Ink.grow(box, lacking / 2), isFocusControl() ? theme.accent() : theme.muted());
    }
    if (ruled) {
      gc.setFont(smallFont());
      Rulers.paint(gc, projection, getClientArea(), theme);
    }
    paintThumbs(gc, projection.bounds(projection.grid()), theme);
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    Point cell = cellAt(x, y);
    return cell == null ? null : describe(cell.x, cell.y);
  }

  @Override
  protected boolean keyPressed(Event event) {
    Point arrow = arrow(event);
    if (arrow == null) {
      return zoomKey(event);
    }
    if ((event.stateMask & SWT.MOD1) != 0) {
      pan(-arrow.x * PAN_STEP, -arrow.y * PAN_STEP);
      return true;
    }
    if (selectsCells()) {
      moveSelection(arrow);
    }
    return selectsCells();
  }

  private void moveSelection(Point by) {
    Point from = selected;
    if (from == null) {
      Point middle = middle(getClientArea());
      selectCell(projection().column(middle.x), projection().row(middle.y));
    } else {
      selectCell(from.x + by.x, from.y + by.y);
    }
    Point to = selected;
    if (to != null) {
      reveal(to.x, to.y);
    }
  }

  /** Shows along the edges which part of the grid is in view. */
  private void paintThumbs(GC gc, Rectangle grid, Theme theme) {
    Point size = getSize();
    gc.setBackground(theme.muted());
    if (grid.width > size.x) {
      double share = (double) size.x / grid.width;
      int length = Math.max(16, (int) (size.x * share));
      gc.fillRoundRectangle((int) (-grid.x * share), size.y - 5, length, 4, 4, 4);
    }
    if (grid.height > size.y) {
      double share = (double) size.y / grid.height;
      int length = Math.max(16, (int) (size.y * share));
      gc.fillRoundRectangle(size.x - 5, (int) (-grid.y * share), 4, length, 4, 4);
    }
  }

  private @Nullable Point cellAt(int x, int y) {
    Projection projection = projection();
    Point cell = new Point(projection.column(x), projection.row(y));
    return projection.grid().contains(cell.x, cell.y) ? cell : null;
  }

  private void selectAt(int x, int y) {
    Point cell = cellAt(x, y);
    if (cell != null && selectsCells()) {
      selectCell(cell.x, cell.y);
    }
  }

  private void placeMenu(Event event) {
    Point cell = selected;
    if (event.detail != SWT.MENU_KEYBOARD) {
      Point at = toControl(event.x, event.y);
      selectAt(at.x, at.y);
    } else if (cell != null) {
      reveal(cell.x, cell.y);
      Point at = toDisplay(middle(projection().bounds(cell.x, cell.y)));
      event.x = at.x;
      event.y = at.y;
    }
  }

  private void mouseDown(Event event) {
    if (event.button == 2 || event.button == 1 && selectsCells()) {
      grip = new Point(event.x, event.y);
      dragged = false;
    }
  }

  private void mouseMove(Event event) {
    Point from = grip;
    if (from != null
        && (dragged || Math.hypot(event.x - from.x, event.y - from.y) >= DRAG_THRESHOLD)) {
      dragged = true;
      grip = new Point(event.x, event.y);
      pan(event.x - from.x, event.y - from.y);
    }
  }

  private void mouseUp(Event event) {
    if (grip != null && !dragged && event.button == 1) {
      selectAt(event.x, event.y);
    }
    grip = null;
  }

  private void wheel(Event event) {
    if (event.count != 0) {
      zoom(event.count > 0 ? WHEEL_STEP : 1 / WHEEL_STEP, new Point(event.x, event.y));
    }
    event.doit = false;
  }

  private void zoom(double factor, Point at) {
    projection();
    camera.zoom(factor, at.x, at.y);
    moved();
  }

  private void pan(int right, int down) {
    camera.pan(right, down);
    moved();
  }

  private void moved() {
    redraw();
    for (ZoomCanvas other : linked) {
      other.camera.follow(camera);
      other.redraw();
    }
  }

  private static Point middle(Rectangle box) {
    return new Point(box.x + box.width / 2, box.y + box.height / 2);
  }
}
