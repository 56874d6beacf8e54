package org.beamstep.model.spec;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.beamstep.base.Rect;

/** Which locations lie inside a window's shape, in exact arithmetic on doubled coordinates. */
public final class Shapes {
  private static final int[] NONE = {};

  private Shapes() {}

  /** Whether the result of {@link WindowSpec#spans} holds a column. */
  public static boolean holds(int[] spans, int x) {
    for (int i = 0; i < spans.length && spans[i] <= x; i += 2) {
      if (x < spans[i + 1]) {
        return true;
      }
    }
    return false;
  }

  static int[] spans(WindowSpec window, int y) {
    Rect bounds = window.bounds();
    if (!bounds.contains(bounds.x(), y)) {
      return NONE;
    }
    long row = (long) y - bounds.y();
    long[] edges =
        switch (window.shape()) {
          case RECTANGLE -> new long[] {0, bounds.width()};
          case ELLIPSE -> ellipse(bounds.width(), bounds.height(), row);
          case POLYGON -> polygon(window.points(), row);
        };
    int[] spans = new int[edges.length];
    for (int i = 0; i < edges.length; i++) {
      spans[i] =
          (int)
              Math.min(
                  Integer.MAX_VALUE, bounds.x() + Math.max(0, Math.min(edges[i], bounds.width())));
    }
    return spans;
  }

  /**
   * Column c is inside where |2c + 1 - width| is at most width * sqrt(height^2 - dy^2) / height.
   */
  private static long[] ellipse(long width, long height, long row) {
    long dy = 2 * row + 1 - height;
    long reach = rootOfProduct(width * width, height * height - dy * dy) / height;
    long first = (width - reach) / 2;
    return new long[] {first, width - first};
  }

  /** Rounds down. A double is exact for any window of a screen's size, and many times faster. */
  private static long rootOfProduct(long a, long b) {
    return (double) a * b < 0x1p52
        ? (long) Math.sqrt((double) a * b)
        : BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).sqrt().longValue();
  }

  /**
   * For each edge that crosses the row, the first column whose centre is not left of the crossing.
   */
  private static long[] polygon(List<Integer> points, long row) {
    int size = points.size() & ~1;
    long[] crossings = new long[size / 2];
    int count = 0;
    for (int i = 0; i < size; i += 2) {
      int next = (i + 2) % size;
      int upper = points.get(i + 1) <= points.get(next + 1) ? i : next;
      int lower = i + next - upper;
      long x = points.get(upper);
      long y = points.get(upper + 1);
      if (y <= row && row < points.get(lower + 1)) {
        long dx = points.get(lower) - x;
        long dy = points.get(lower + 1) - y;
        // Rounds (crossing - 1/2) up. The product passes 64 bits for far-away points.
        BigInteger[] division =
            BigInteger.valueOf(2 * (row - y) + 1)
                .multiply(BigInteger.valueOf(dx))
                .subtract(BigInteger.valueOf(dy))
                .divideAndRemainder(BigInteger.valueOf(2 * dy));
        crossings[count++] = x + division[0].longValue() + (division[1].signum() > 0 ? 1 : 0);
      }
    }
    long[] sorted = Arrays.copyOf(crossings, count);
    Arrays.sort(sorted);
    return sorted;
  }
}
