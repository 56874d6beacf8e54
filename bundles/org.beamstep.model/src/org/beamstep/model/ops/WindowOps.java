package org.beamstep.model.ops;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Windows' geometry and priority. */
public final class WindowOps {
  /** Backgrounds for new windows, which would otherwise all be black. */
  private static final int[] BACKGROUNDS = {
    0x24344D, 0x3A78C2, 0xE0913A, 0x4A9F6A, 0xB5548F, 0x46AAB5, 0xC9564B, 0x8670C9
  };

  private WindowOps() {}

  /** Adds a window on top, with a free name, a free range and a visible background. */
  public static Window create(Adapter adapter, Rect bounds, Shape shape) {
    int count = adapter.getWindows().size();
    Window window = add(adapter, count, "window" + (count + 1), bounds);
    setShape(window, shape);
    return window;
  }

  /** Adds a window behind all others that covers the virtual screen. */
  public static Window createDesktop(Adapter adapter) {
    return add(adapter, 0, "desktop", Sizes.screen(adapter));
  }

  /**
   * Where a window goes that was created without dragging: each a little further down and right.
   */
  public static Rect nextBounds(Adapter adapter) {
    Rect viewport = Sizes.viewport(adapter);
    int step = 1 + adapter.getWindows().size() % 6;
    return new Rect(
        viewport.width() * step / 12,
        viewport.height() * step / 12,
        Math.max(1, viewport.width() * 3 / 8),
        Math.max(1, viewport.height() * 3 / 8));
  }

  public static void move(Window window, int x, int y) {
    window.setX(x);
    window.setY(y);
  }

  /** Makes it at least 1 x 1, and stretches a polygon's points with it. */
  public static void resize(Window window, int width, int height) {
    int[] from = {window.getWidth(), window.getHeight()};
    int[] to = {Math.max(1, width), Math.max(1, height)};
    List<Integer> points = window.getPoints();
    for (int i = 0; i < points.size(); i++) {
      if (from[i % 2] > 0 && from[i % 2] != to[i % 2]) {
        points.set(i, (int) Math.round((double) points.get(i) * to[i % 2] / from[i % 2]));
      }
    }
    window.setWidth(to[0]);
    window.setHeight(to[1]);
  }

  public static void setBounds(Window window, Rect bounds) {
    move(window, bounds.x(), bounds.y());
    resize(window, bounds.width(), bounds.height());
  }

  /** A polygon without points starts as a diamond. */
  public static void setShape(Window window, Shape shape) {
    window.setShape(shape);
    if (shape == Shape.POLYGON && window.getPoints().isEmpty()) {
      resetPoints(window);
    }
  }

  /** Replaces the points by a diamond that fills the window. */
  public static void resetPoints(Window window) {
    int width = window.getWidth();
    int height = window.getHeight();
    window.getPoints().clear();
    window
        .getPoints()
        .addAll(List.of(width / 2, 0, width, height / 2, width / 2, height, 0, height / 2));
  }

  /** One step up in priority. */
  public static void raise(Window window) {
    shift(window, 1);
  }

  /** One step down in priority. */
  public static void lower(Window window) {
    shift(window, -1);
  }

  public static void toFront(Window window) {
    shift(window, Integer.MAX_VALUE);
  }

  public static void toBack(Window window) {
    shift(window, Integer.MIN_VALUE);
  }

  /** Its palette entries stay. */
  public static void delete(Window window) {
    EcoreUtil.remove(window);
  }

  private static void shift(Window window, long steps) {
    EList<Window> windows = Parts.adapterOf(window).getWindows();
    int from = windows.indexOf(window);
    int to = (int) Math.max(0, Math.min(windows.size() - 1, from + steps));
    if (to != from) {
      windows.move(to, from);
    }
  }

  private static Window add(Adapter adapter, int priority, String name, Rect bounds) {
    Window window = DisplayFactory.eINSTANCE.createWindow();
    window.setName(Names.free(name, adapter.getWindows()));
    setBounds(window, bounds);
    adapter.getWindows().add(priority, window);
    RangeOps.assignNew(window);
    if (PaletteOps.colorsWindows(adapter) && PaletteOps.entry(adapter, window.getMin()).isEmpty()) {
      boolean desktop = bounds.contains(Sizes.screen(adapter));
      PaletteOps.set(
          adapter,
          window.getMin(),
          BACKGROUNDS[desktop ? 0 : 1 + Math.floorMod(priority - 1, BACKGROUNDS.length - 1)]);
    }
    return window;
  }
}
