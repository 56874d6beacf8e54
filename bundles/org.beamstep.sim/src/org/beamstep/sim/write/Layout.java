package org.beamstep.sim.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.WindowSpec;

/**
 * Where the windows are and how they stack.
 *
 * @param windows in file order, which is how everything else numbers them
 * @param stacking their numbers, lowest priority first
 */
public record Layout(List<WindowSpec> windows, List<Integer> stacking) {
  public static Layout of(List<WindowSpec> windows) {
    List<Integer> stacking = new ArrayList<>();
    for (int i = 0; i < windows.size(); i++) {
      stacking.add(i);
    }
    return new Layout(windows, List.copyOf(stacking));
  }

  public Layout moved(int window, int x, int y) {
    List<WindowSpec> changed = new ArrayList<>(windows);
    changed.set(window, windows.get(window).movedTo(x, y));
    return new Layout(List.copyOf(changed), stacking);
  }

  public Layout raised(int window) {
    List<Integer> changed = new ArrayList<>(stacking);
    changed.remove(Integer.valueOf(window));
    changed.add(window);
    return new Layout(windows, List.copyOf(changed));
  }

  /** The passes of {@code init}. */
  public List<Sweep.Pass> paint(Rect buffer) {
    List<Sweep.Pass> passes = new ArrayList<>();
    for (int window : stacking) {
      WindowSpec spec = windows.get(window);
      passes.add(
          new Sweep.Pass(buffer.intersection(spec.bounds()), new Brush.Background(window, spec)));
    }
    return passes;
  }

  /** The top window at each of some columns of a row, or -1. */
  int[] owners(int x, int y, int count) {
    int[] owners = new int[count];
    Arrays.fill(owners, -1);
    for (int window : stacking) {
      int[] spans = windows.get(window).spans(y);
      for (int i = 0; i < spans.length; i += 2) {
        int from = Math.max(spans[i], x);
        int to = Math.min(spans[i + 1], x + count);
        if (from < to) {
          Arrays.fill(owners, from - x, to - x, window);
        }
      }
    }
    return owners;
  }
}
