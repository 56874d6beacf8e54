package org.beamstep.model.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.model.spec.WindowSpec;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds hidden windows and locations that no window covers. It visits only the rows at which the
 * layout can change, and works on spans, so its cost does not grow with the screen's area.
 */
final class VisibilityRules {
  /** Spans and polygon corners to look at, after which the two warnings are not worth the wait. */
  private static final long BUDGET = 3_000_000;

  private final Rect screen;
  private final List<WindowSpec> windows = new ArrayList<>();
  private final BitSet seen = new BitSet();
  private @Nullable Rect gap;
  private long work;

  private VisibilityRules(Adapter adapter) {
    screen = Sizes.screen(adapter);
    for (Window window : adapter.getWindows()) {
      windows.add(Specs.of(window));
    }
  }

  /** Needs a sound virtual screen and sound shapes. */
  static void check(Adapter adapter, Findings findings) {
    if (!adapter.getWindows().isEmpty()) {
      new VisibilityRules(adapter).report(adapter, findings);
    }
  }

  private void report(Adapter adapter, Findings findings) {
    int y = 0;
    while (y < screen.height() && work < BUDGET) {
      y = visit(y);
    }
    for (int i = seen.nextClearBit(0);
        y >= screen.height() && i < windows.size();
        i = seen.nextClearBit(i + 1)) {
      hidden(adapter.getWindows().get(i), findings);
    }
    Rect first = gap;
    if (first != null) {
      Window lowest = adapter.getWindows().get(0);
      findings.add(
          Rule.LOCATION_UNCOVERED,
          lowest,
          null,
          "no window covers location "
              + first.x()
              + ","
              + first.y()
              + ", so init leaves it as it was; enlarge the lowest window or add one behind all others",
          new QuickFix(
              "Make " + Findings.label(lowest) + " cover the virtual screen",
              () -> {
                WindowOps.setShape(lowest, Shape.RECTANGLE);
                WindowOps.setBounds(lowest, screen);
              }),
          new QuickFix("Add a window behind all others", () -> WindowOps.createDesktop(adapter)));
    }
  }

  private void hidden(Window window, Findings findings) {
    boolean onScreen = screen.intersects(Sizes.bounds(window));
    findings.add(
        Rule.WINDOW_HIDDEN,
        window,
        null,
        Findings.label(window)
            + " is fully hidden "
            + (onScreen
                ? "and owns no location after init; raise it or move it"
                : "outside the virtual screen; move it"),
        onScreen
            ? new QuickFix("Bring it to the front", () -> WindowOps.toFront(window))
            : new QuickFix("Move it to 0,0", () -> WindowOps.move(window, 0, 0)));
  }

  /** Paints one row from the top window down, and returns the next row that may differ. */
  private int visit(int y) {
    NavigableMap<Integer, Integer> free = new TreeMap<>(Map.of(0, screen.width()));
    int next = screen.height();
    for (int i = windows.size() - 1; i >= 0 && !free.isEmpty() && isOpen(i); i--) {
      WindowSpec window = windows.get(i);
      Rect bounds = window.bounds();
      work++;
      if (y < bounds.y()) {
        next = Math.min(next, bounds.y());
      } else if (y < bounds.bottom()) {
        next = Math.min(next, window.shape() == Shape.RECTANGLE ? bounds.bottom() : y + 1);
        work += window.shape() == Shape.POLYGON ? window.points().size() : 1;
        int[] spans = window.spans(y);
        for (int s = 0; s < spans.length; s += 2) {
          if (take(free, spans[s], spans[s + 1])) {
            seen.set(i);
          }
        }
      }
    }
    if (gap == null && !free.isEmpty()) {
      gap = new Rect(free.firstKey(), y, 1, 1);
    }
    return next;
  }

  /** Whether a window, or one below it, can still tell anything new. */
  private boolean isOpen(int index) {
    return gap == null || seen.nextClearBit(0) <= index;
  }

  /** Removes columns from the free spans (start to end), and tells whether any was free. */
  private static boolean take(NavigableMap<Integer, Integer> free, int from, int to) {
    boolean took = false;
    for (var span = free.lowerEntry(to);
        from < to && span != null && span.getValue() > from;
        span = free.lowerEntry(to)) {
      int start = span.getKey();
      int end = span.getValue();
      free.remove(start);
      if (start < from) {
        free.put(start, from);
      }
      if (end > to) {
        free.put(to, end);
      }
      took = true;
    }
    return took;
  }
}
