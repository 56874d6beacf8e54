package org.beamstep.views.buffer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.RegionSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.script.Setting;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.RasterCache;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The grid of the Display Buffer view. */
final class BufferCanvas extends ZoomCanvas {
  private final Set<Layer> layers = EnumSet.allOf(Layer.class);
  private final Map<RegionSpec, RasterCache> caches = new HashMap<>();
  private Scene scene;
  private Space space;
  private CellColors colors;
  private boolean arrowsScroll;

  BufferCanvas(Composite parent, Scene scene) {
    super(parent, "Display buffer");
    this.scene = scene;
    colors = new CellColors(scene.machine());
    space = Space.of(scene.subject().spec().buffer(), Space.VIRTUAL);
    arrowsScroll = Pointers.scrolls(scene.subject());
    showRulers();
    setSpace(space);
  }

  Scene scene() {
    return scene;
  }

  Space space() {
    return space;
  }

  void show(Scene wanted) {
    scene = wanted;
    colors = colors.updated(scene.machine());
    redraw();
  }

  /** The selection stays on its location, if the new space has a copy of that. */
  void setSpace(Space wanted) {
    Point location = selectedLocation();
    space = wanted;
    TimingSpec timing = scene.subject().timing();
    setGrid(space.width(), space.height(), (double) timing.cellHeight() / timing.cellWidth());
    if (location != null) {
      space.cells(new Rect(location.x, location.y, 1, 1)).stream()
          .findFirst()
          .ifPresent(cell -> goTo(cell.x(), cell.y()));
    }
  }

  void goTo(int column, int row) {
    selectCell(column, row);
    reveal(column, row);
  }

  void setLayer(Layer layer, boolean shown) {
    if (shown) {
      layers.add(layer);
    } else {
      layers.remove(layer);
    }
    redraw();
  }

  void setArrowsScroll(boolean scroll) {
    arrowsScroll = scroll;
  }

  /** On the virtual screen. */
  @Nullable
  Point selectedLocation() {
    Point cell = selectedCell();
    return cell == null ? null : space.location(cell.x, cell.y);
  }

  @Override
  protected void paintGrid(GC gc, Projection projection, Theme theme) {
    Ink.frame(gc, Ink.grow(projection.bounds(projection.grid()), 1), theme.line(), 1);
    List<Rectangle> escapes = new ArrayList<>();
    List<WindowPainter> labels = new ArrayList<>();
    for (RegionSpec region : space.regions()) {
      Patch patch = Patch.of(region, projection, gridArea());
      if (!patch.clip().isEmpty()) {
        WindowPainter windows =
            layers.contains(Layer.WINDOWS) ? new WindowPainter(scene, patch) : null;
        paintPatch(gc, patch, windows, escapes);
        if (windows != null) {
          labels.add(windows);
        }
      }
    }
    gc.setFont(smallFont());
    Pointers pointers = new Pointers(gc, projection, space, scene.subject(), theme);
    if (space.memory() != Space.VIRTUAL) {
      pointers.regions();
    }
    pointers.areas();
    labels.forEach(windows -> windows.label(gc));
    pointers.escapes(escapes);
    pointers.cursors();
    Point cell = selectedCell();
    if (cell != null) {
      pointers.copies(cell);
    }
  }

  @Override
  protected @Nullable String describe(int column, int row) {
    Point location = space.location(column, row);
    return location == null
        ? "No region uses this part of the memory"
        : scene.account(location.x, location.y);
  }

  @Override
  protected boolean keyPressed(Event event) {
    Point arrow = arrow(event);
    if (arrow == null || !arrowsScroll || (event.stateMask & SWT.MODIFIER_MASK) != 0) {
      return super.keyPressed(event);
    }
    if (!scene.subject().running()) {
      scene.subject().session().edit(new Setting.Scroll(arrow.x, arrow.y, true));
    }
    return true;
  }

  private void paintPatch(
      GC gc, Patch patch, @Nullable WindowPainter windows, List<Rectangle> escapes) {
    ValuePainter values = new ValuePainter(scene, space, patch, colors);
    caches
        .computeIfAbsent(patch.region(), region -> new RasterCache(this))
        .paint(
            gc,
            values.dotGrid(),
            patch.clip(),
            raster -> {
              values.fill(raster);
              if (layers.contains(Layer.PROTECTION)) {
                values.hatch(raster);
              }
              if (windows != null) {
                windows.outline(raster);
              }
              if (layers.contains(Layer.WRITES)) {
                escapes.addAll(MarkPainter.paint(raster, scene.marks(), patch));
              }
            });
    values.number(gc, this);
  }
}
