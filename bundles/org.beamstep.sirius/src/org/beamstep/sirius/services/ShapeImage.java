package org.beamstep.sirius.services;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Polygons and translucent boxes, for which Sirius has no style, as SVG images. An image's path
 * says all about it, so a saved diagram needs no files beside it.
 */
public final class ShapeImage {
  private static final String FOLDER = "/org.beamstep.sirius/shapes/";
  private static final Pattern PATH =
      Pattern.compile(
          Pattern.quote(FOLDER)
              + "(\\d{1,5})x(\\d{1,5})_(\\p{XDigit}{6})_(\\d{1,3})_([-\\d_]*)\\.svg");

  private ShapeImage() {}

  /**
   * The path of an image.
   *
   * @param opacity in percent
   * @param points x y pairs in pixels
   */
  static String path(int width, int height, int rgb, int opacity, List<Integer> points) {
    String corners = points.stream().map(String::valueOf).collect(Collectors.joining("_"));
    return String.format(
        Locale.ROOT, "%s%dx%d_%06X_%d_%s.svg", FOLDER, width, height, rgb, opacity, corners);
  }

  /** The image that a path describes, if it is one of these. */
  public static Optional<String> svg(String path) {
    Matcher parts = PATH.matcher(path);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s">
              <polygon fill="#%s" fill-opacity="%.2f" fill-rule="evenodd" stroke="#454545" points="%s"/>
            </svg>
            """,
            parts.group(1),
            parts.group(2),
            parts.group(3),
            Integer.parseInt(parts.group(4)) / 100.0,
            parts.group(5).replace('_', ' ')));
  }
}
