package org.beamstep.ui.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/**
 * Paints as {@link Raster#paint} does, for a picture of which a step changes little. Making an
 * image of pixels costs as much as computing them, so the picture is kept in strips, and only those
 * whose pixels differ are made anew.
 */
public final class RasterCache {
  /** A whole number of device pixels at every multiple of 25%. */
  private static final int STRIP = 16;

  /** One paint, with a raster for each scale that SWT has asked for. */
  private record Paint(
      Projection projection,
      Rectangle area,
      Consumer<Raster> shader,
      Map<Integer, Raster> rasters) {
    Raster at(int zoom, @Nullable Raster earlier) {
      return rasters.computeIfAbsent(
          zoom, key -> Raster.of(projection, area, zoom, earlier, shader));
    }
  }

  private final List<Image> strips = new ArrayList<>();
  private Paint latest =
      new Paint(
          new Projection(0, 0, 1, 1, 0, 0), new Rectangle(0, 0, 0, 0), raster -> {}, Map.of());

  /** The images last until {@code owner} is disposed. */
  public RasterCache(Control owner) {
    owner.addListener(SWT.Dispose, event -> clear());
  }

  public void paint(GC gc, Projection projection, Rectangle clip, Consumer<Raster> shader) {
    Rectangle area = Raster.visible(projection, clip);
    if (area.isEmpty()) {
      return;
    }
    Paint before = latest;
    Paint now = new Paint(projection, area, shader, new HashMap<>());
    latest = now;
    if (before.projection().equals(projection) && before.area().equals(area)) {
      before.rasters().forEach(now::at);
    } else {
      clear();
    }
    for (int i = 0; i * STRIP < area.height; i++) {
      int top = i * STRIP;
      int bottom = Math.min(area.height, top + STRIP);
      ImageDataProvider provider = zoom -> latest.at(zoom, null).toImageData(top, bottom);
      if (i == strips.size()) {
        strips.add(new Image(gc.getDevice(), provider));
      } else if (!sameLines(before, now, top, bottom)) {
        strips.set(i, new Image(gc.getDevice(), provider)).dispose();
      }
      gc.drawImage(strips.get(i), area.x, area.y + top);
    }
  }

  private static boolean sameLines(Paint before, Paint now, int top, int bottom) {
    return !before.rasters().isEmpty()
        && before.rasters().entrySet().stream()
            .allMatch(each -> now.at(each.getKey(), null).sameLines(each.getValue(), top, bottom));
  }

  private void clear() {
    strips.forEach(Image::dispose);
    strips.clear();
  }
}
