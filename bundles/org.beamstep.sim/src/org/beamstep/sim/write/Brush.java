package org.beamstep.sim.write;

import org.beamstep.model.spec.WindowSpec;

/** Gives a command's data row by row. It never changes, so copies of a machine share it. */
public interface Brush {
  Stroke row(int y);

  /** The window that a write to a location belongs to, by file order; -1 for none. */
  int window(int x, int y);

  /** The same stroke in every row. */
  record Uniform(int window, Stroke stroke) implements Brush {
    @Override
    public Stroke row(int y) {
      return stroke;
    }

    @Override
    public int window(int x, int y) {
      return window;
    }
  }

  /** A window's background within its shape. */
  record Background(int window, WindowSpec spec) implements Brush {
    @Override
    public Stroke row(int y) {
      return new Stroke.Shaped(spec.stored(spec.background()), spec.spans(y));
    }

    @Override
    public int window(int x, int y) {
      return window;
    }
  }

  /** Stored values row by row, with the first at a location. */
  record Bitmap(int window, int[] values, int width, int left, int top) implements Brush {
    @Override
    public Stroke row(int y) {
      return new Stroke.Listed(values, (y - top) * width - left);
    }

    @Override
    public int window(int x, int y) {
      return window;
    }
  }
}
