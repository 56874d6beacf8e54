package org.beamstep.sim;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.beamstep.base.Picture;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.color.ColorPath;
import org.beamstep.sim.color.NearestColor;
import org.beamstep.sim.write.Stroke;

/**
 * Maps the script's images to a window's colors, and keeps the last result for loops and replays.
 */
final class ImageColors {
  private record Key(String file, int window) {}

  private record Mapping(ColorPath colors, int[] values) {}

  private final Map<String, Picture> pictures;
  private final Map<Key, Mapping> mappings = new ConcurrentHashMap<>();

  ImageColors(Map<String, Picture> pictures) {
    this.pictures = Map.copyOf(pictures);
  }

  Picture picture(String file) {
    return Objects.requireNonNull(pictures.get(file), file);
  }

  /** For each pixel, the stored value that looks most like it with the palette as it is now. */
  int[] values(String file, int number, WindowSpec window, ColorPath colors) {
    Key key = new Key(file, number);
    Mapping known = mappings.get(key);
    if (known == null || !known.colors().showsSameAs(colors)) {
      known = new Mapping(new ColorPath(colors), map(picture(file), window, colors));
      mappings.put(key, known);
    }
    return known.values();
  }

  private static int[] map(Picture picture, WindowSpec window, ColorPath colors) {
    int[] shown = new int[Math.min(window.codes(), 1 << 16)];
    Arrays.setAll(shown, code -> colors.rgb(window.stored(code)));
    NearestColor nearest = new NearestColor(shown);
    int[] pixels = picture.pixels();
    int[] values = new int[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      if (i > 0 && pixels[i] == pixels[i - 1]) {
        values[i] = values[i - 1];
      } else {
        values[i] =
            pixels[i] == Picture.TRANSPARENT
                ? Stroke.NOTHING
                : window.stored(nearest.find(pixels[i]));
      }
    }
    return values;
  }
}
