package org.beamstep.io.palette;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.beamstep.base.InputException;
import org.beamstep.base.LocalPaths;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;
import org.beamstep.model.spec.ColorSpec;

/** The {@code .gpl} files of GIMP, Aseprite, Inkscape and Krita. */
final class GimpPalette {
  private static final String MAGIC = "gimp palette";
  private static final Pattern NO_COLOR =
      Pattern.compile("(#.*|(name|columns|channels) ?:.*|" + MAGIC + ")?", Pattern.DOTALL);

  private GimpPalette() {}

  static boolean matches(Path file, String text) {
    return "gpl".equals(LocalPaths.extension(file))
        || text.stripLeading().regionMatches(true, 0, MAGIC, 0, MAGIC.length());
  }

  static SortedMap<Integer, Integer> parse(Path file, String text) throws InputException {
    SortedMap<Integer, Integer> colors = new TreeMap<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceAll("\\h+", " ").strip();
      if (!NO_COLOR.matcher(line.toLowerCase(Locale.ROOT)).matches()) {
        Place place = new Place(file.toString(), i + 1, 1);
        if (colors.size() == ColorSpec.PALETTE_SIZE) {
          throw new InputException(
              place, "the palette holds " + colors.size() + " colors; remove the rest");
        }
        colors.put(colors.size(), color(line, place));
      }
    }
    if (colors.isEmpty()) {
      throw new InputException(file, "the file holds no colors");
    }
    return colors;
  }

  private static int color(String line, Place place) throws InputException {
    String[] fields = line.split(" ", 4);
    int rgb = 0;
    for (int i = 0; i < 3; i++) {
      long level = i < fields.length ? Numbers.parse(fields[i]).orElse(-1) : -1;
      if (level < 0 || level > 0xFF) {
        throw new InputException(
            place,
            "expected red, green and blue, each from 0 to 255, but found "
                + Suggestions.quote(line));
      }
      rgb = rgb << 8 | (int) level;
    }
    return rgb;
  }
}
