package org.beamstep.model.spec;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.display.Shape;

/**
 * A window and the stored values that its task owns.
 *
 * @param points a polygon's x y pairs, relative to the window
 * @param background a color code
 * @param translation the stored value of each code; empty for {@code min + code}
 */
public record WindowSpec(
    String name,
    Rect bounds,
    Shape shape,
    List<Integer> points,
    int min,
    int max,
    int background,
    List<Integer> translation) {

  /** The window of a configuration that lists none. */
  public static WindowSpec screen(Rect bounds, int maxValue) {
    return new WindowSpec("screen", bounds, Shape.RECTANGLE, List.of(), 0, maxValue, 0, List.of());
  }

  public boolean owns(int value) {
    return value >= min && value <= max;
  }

  /** The task's color codes are 0 up to, and without, this. */
  public int codes() {
    return translation.isEmpty() ? max - min + 1 : translation.size();
  }

  /** The stored value of a color code. */
  public int stored(int code) {
    return translation.isEmpty() ? min + code : translation.get(code);
  }

  public WindowSpec movedTo(int x, int y) {
    return new WindowSpec(
        name,
        new Rect(x, y, bounds.width(), bounds.height()),
        shape,
        points,
        min,
        max,
        background,
        translation);
  }

  /** Whether the centre of a location of the virtual screen is inside the shape. */
  public boolean covers(int x, int y) {
    return Shapes.holds(spans(y), x);
  }

  /**
   * The columns of one row of the virtual screen that are inside the shape: ascending pairs of a
   * first column and the one after the last.
   */
  public int[] spans(int y) {
    return Shapes.spans(this, y);
  }
}
