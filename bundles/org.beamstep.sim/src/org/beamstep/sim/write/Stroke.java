package org.beamstep.sim.write;

import org.beamstep.model.spec.Shapes;

/** The data that a command has for one row, by column of the virtual screen. It never changes. */
public sealed interface Stroke {
  /** The data of a location that is swept but not written: outside a shape, or transparent. */
  int NOTHING = -1;

  int data(int x);

  /** The first column after {@code x} whose data may differ, at most {@code limit}. */
  int runEnd(int x, int limit);

  /** One value throughout. */
  record Solid(int value) implements Stroke {
    @Override
    public int data(int x) {
      return value;
    }

    @Override
    public int runEnd(int x, int limit) {
      return limit;
    }
  }

  /** One value within the spans of a shape. */
  record Shaped(int value, int[] spans) implements Stroke {
    @Override
    public int data(int x) {
      return Shapes.holds(spans, x) ? value : NOTHING;
    }

    @Override
    public int runEnd(int x, int limit) {
      for (int edge : spans) {
        if (edge > x) {
          return Math.min(edge, limit);
        }
      }
      return limit;
    }
  }

  /** A value for each column, {@code values[x + offset]}. */
  record Listed(int[] values, int offset) implements Stroke {
    @Override
    public int data(int x) {
      return values[x + offset];
    }

    @Override
    public int runEnd(int x, int limit) {
      int end = x + 1;
      while (end < limit && data(end) == data(x)) {
        end++;
      }
      return end;
    }
  }
}
