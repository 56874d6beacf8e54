package org.beamstep.sim.color;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the nearest of up to 65536 colors by squared RGB distance, the first winning a tie. */
public final class NearestColor {
  /** A k-d tree, each node in the middle of its stretch: the color above the index. */
  private final long[] tree;

  public NearestColor(int[] colors) {
    BitSet seen = new BitSet();
    long[] nodes = new long[colors.length];
    int count = 0;
    for (int i = 0; i < colors.length; i++) {
      if (!seen.get(colors[i])) {
        seen.set(colors[i]);
        nodes[count++] = (long) colors[i] << 16 | i;
      }
    }
    tree = Arrays.copyOf(nodes, count);
    build(0, count, 0);
  }

  /** The index of the nearest color. */
  public int find(int rgb) {
    return (int) search(rgb, 0, tree.length, 0, Long.MAX_VALUE) & 0xFFFF;
  }

  private void build(int from, int to, int axis) {
    if (to - from > 1) {
      for (int i = from; i < to; i++) {
        tree[i] = (long) part(color(i), axis) << 40 | tree[i] & (1L << 40) - 1;
      }
      Arrays.sort(tree, from, to);
      int middle = from + to >>> 1;
      build(from, middle, (axis + 1) % 3);
      build(middle + 1, to, (axis + 1) % 3);
    }
  }

  /** Scores are the distance above the index, so the lowest is the answer. */
  private long search(int rgb, int from, int to, int axis, long bestSoFar) {
    if (from >= to) {
      return bestSoFar;
    }
    int middle = from + to >>> 1;
    long distance = 0;
    for (int i = 0; i < 3; i++) {
      long difference = part(rgb, i) - part(color(middle), i);
      distance += difference * difference;
    }
    long best = Math.min(bestSoFar, distance << 16 | tree[middle] & 0xFFFF);
    long across = part(rgb, axis) - part(color(middle), axis);
    int next = (axis + 1) % 3;
    best =
        across < 0
            ? search(rgb, from, middle, next, best)
            : search(rgb, middle + 1, to, next, best);
    if (across * across <= best >> 16) {
      best =
          across < 0
              ? search(rgb, middle + 1, to, next, best)
              : search(rgb, from, middle, next, best);
    }
    return best;
  }

  private int color(int node) {
    return (int) (tree[node] >> 16) & 0xFFFFFF;
  }

  private static int part(int rgb, int axis) {
    return rgb >> 8 * axis & 0xFF;
  }
}
