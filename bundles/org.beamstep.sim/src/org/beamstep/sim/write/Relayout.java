package org.beamstep.sim.write;

import java.util.List;
import org.beamstep.base.Rect;

/**
 * Repaints the locations whose top window changes: with the new one's background, or with 0 where
 * no window is left. All others keep what their task drew.
 *
 * @param area where this brush looks
 * @param done what an earlier pass has repainted
 */
public record Relayout(Layout before, Layout after, Rect area, Rect done) implements Brush {
  /** One pass for where the window was and one for where it is, each shrunk to what changes. */
  public static List<Sweep.Pass> passes(Layout before, Layout after, int window, Rect buffer) {
    Rect from = buffer.intersection(before.windows().get(window).bounds());
    Rect to = buffer.intersection(after.windows().get(window).bounds());
    return List.of(
        new Relayout(before, after, from, Rect.EMPTY).pass(),
        new Relayout(before, after, to, from).pass());
  }

  @Override
  public Stroke row(int y) {
    int[] old = before.owners(area.x(), y, area.width());
    int[] data = after.owners(area.x(), y, area.width());
    for (int i = 0; i < data.length; i++) {
      data[i] =
          data[i] == old[i] || done.contains(area.x() + i, y)
              ? Stroke.NOTHING
              : background(data[i]);
    }
    return new Stroke.Listed(data, -area.x());
  }

  @Override
  public int window(int x, int y) {
    return after.owners(x, y, 1)[0];
  }

  private int background(int window) {
    return window < 0
        ? 0
        : after.windows().get(window).stored(after.windows().get(window).background());
  }

  private Sweep.Pass pass() {
    int left = area.right();
    int right = area.x();
    int top = area.bottom();
    int bottom = area.y();
    for (int y = area.y(); y < area.bottom(); y++) {
      Stroke row = row(y);
      for (int x = area.x(); x < area.right(); x++) {
        if (row.data(x) != Stroke.NOTHING) {
          left = Math.min(left, x);
          right = Math.max(right, x + 1);
          top = Math.min(top, y);
          bottom = y + 1;
        }
      }
    }
    return new Sweep.Pass(area.clip(left, top, right - left, bottom - top), this);
  }
}
