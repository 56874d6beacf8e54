package org.beamstep.sirius.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Timing;
import org.beamstep.model.display.Window;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.color.ColorPath;
import org.beamstep.sirius.layout.Geometry;
import org.beamstep.sirius.layout.Representation;
import org.beamstep.sirius.layout.Scale;
import org.beamstep.ui.Rgb;

/** Services: the colors and images of boxes. */
public final class Looks {
  /** Regions overlap by design, so they are translucent. Both boxes of one have the same color. */
  private static final int REGION_OPACITY = 35;

  private static final int[] REGION_COLORS = {
    0x3A78C2, 0xE0913A, 0x4A9F6A, 0xB5548F, 0x46AAB5, 0xC9B53B, 0x8670C9, 0xC9564B
  };

  /** The stored value that {@code init} paints a window with, unless its code is out of range. */
  public static Optional<Integer> backgroundValue(Window window) {
    WindowSpec spec = Specs.of(window);
    int code = spec.background();
    return code >= 0 && code < spec.codes() ? Optional.of(spec.stored(code)) : Optional.empty();
  }

  /** The color of a window's background on the screen, as 0xRRGGBB. */
  public static int background(Window window) {
    Adapter adapter = Parts.adapterOf(window);
    int value =
        adapter.getFont() == null
            ? backgroundValue(window).orElse(window.getMin())
            : adapter.getFont().getBackground();
    return new ColorPath(Specs.color(adapter)).rgb(value & Sizes.maxValue(adapter));
  }

  /**
   * A viewport as large as the screen gets no box: it would only keep the mouse off the screen's.
   */
  public boolean canScroll(Timing timing) {
    Adapter adapter = Parts.adapterOf(timing);
    return !Sizes.viewport(adapter).equals(Sizes.screen(adapter));
  }

  public int red(Window window) {
    return background(window) >> 16;
  }

  public int green(Window window) {
    return background(window) >> 8 & 0xFF;
  }

  public int blue(Window window) {
    return background(window) & 0xFF;
  }

  /** Each channel of a label that can be read on the window: black or white. */
  public int ink(Window window) {
    return Rgb.ink(background(window)) & 0xFF;
  }

  public String shapeImage(Window window) {
    Scale scale = Geometry.scale(Parts.adapterOf(window), Representation.WINDOW_LAYOUT);
    List<Integer> points = window.getPoints();
    List<Integer> pixels =
        IntStream.range(0, points.size() / 2 * 2)
            .mapToObj(
                i -> (int) Math.round(points.get(i) * (i % 2 == 0 ? scale.across() : scale.down())))
            .toList();
    Rect box = scale.toPixels(Sizes.bounds(window));
    return ShapeImage.path(box.width(), box.height(), background(window), 100, pixels);
  }

  public String shapeImage(Region region) {
    Adapter adapter = Parts.adapterOf(region);
    Rect box = Geometry.scale(adapter, Representation.MEMORY_LAYOUT).toPixels(Sizes.bounds(region));
    int right = box.width() - 1;
    int bottom = box.height() - 1;
    int color = REGION_COLORS[Parts.regions(adapter).indexOf(region) % REGION_COLORS.length];
    return ShapeImage.path(
        box.width(),
        box.height(),
        color,
        REGION_OPACITY,
        List.of(0, 0, right, 0, right, bottom, 0, bottom));
  }
}
