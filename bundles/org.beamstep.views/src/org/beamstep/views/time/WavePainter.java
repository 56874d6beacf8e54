package org.beamstep.views.time;

import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.signal.Signal;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Paints waveforms: a wire as a level, a bus as boxes with its values. */
record WavePainter(GC gc, Theme theme, TimeAxis axis, Waves waves, AdapterSpec spec) {
  private static final int NARROWEST_BOX = 4;

  void paint(int row, int top, int height) {
    Signal signal = waves.signals().get(row);
    long end = Math.min(axis.end(), waves.end());
    int busyFrom = -1;
    for (long clock = Math.max(axis.first(), waves.first()); clock < end; ) {
      long value = value(row, clock);
      long next = clock + 1;
      while (next < end && value(row, next) == value) {
        next++;
      }
      int x = axis.x(clock);
      Rectangle box = new Rectangle(x, top, axis.x(next) - x, height);
      boolean narrow = box.width < (signal.bits(spec) == 1 ? 2 : NARROWEST_BOX);
      if (busyFrom >= 0 && !narrow) {
        busy(busyFrom, x, top, height);
        busyFrom = -1;
      }
      if (narrow) {
        busyFrom = busyFrom < 0 ? x : busyFrom;
      } else if (signal.bits(spec) == 1) {
        level(box, value != 0, clock > axis.first());
      } else {
        bus(box, signal, value);
      }
      clock = next;
    }
    if (busyFrom >= 0) {
      busy(busyFrom, axis.x(end), top, height);
    }
  }

  static String text(Signal signal, long value, AdapterSpec spec) {
    if (value == Waves.IDLE) {
      return signal.bits(spec) == 1 ? "0" : "\u2013";
    }
    return signal.format(value, spec);
  }

  private long value(int row, long clock) {
    long value = waves.at(row, clock);
    return value == Waves.IDLE && waves.signals().get(row).bits(spec) == 1 ? 0 : value;
  }

  /** Changes that are too close to tell apart. */
  private void busy(int from, int to, int top, int height) {
    gc.setBackground(theme.muted());
    gc.fillRectangle(from, top, Math.max(1, to - from), height);
  }

  private void level(Rectangle box, boolean high, boolean edge) {
    if (high) {
      gc.setBackground(theme.tint(theme.good()));
      gc.fillRectangle(box);
    }
    gc.setBackground(theme.good());
    gc.fillRectangle(box.x, high ? box.y : box.y + box.height - 1, box.width, 1);
    if (edge) {
      gc.fillRectangle(box.x, box.y, 1, box.height);
    }
  }

  private void bus(Rectangle box, Signal signal, long value) {
    if (value == Waves.IDLE) {
      gc.setBackground(theme.line());
      gc.fillRectangle(box.x, box.y + box.height / 2, box.width, 1);
      return;
    }
    boolean color = signal == Signal.RGB;
    gc.setBackground(color ? Rgb.color((int) value) : theme.tint(theme.muted()));
    gc.fillRectangle(box.x + 1, box.y, box.width - 2, box.height);
    String text = signal.format(value, spec);
    // An estimate spares measuring the many texts that cannot fit.
    if (text.length() * box.height * 0.5 + 2 <= box.width) {
      gc.setForeground(color ? Rgb.color(Rgb.ink((int) value)) : theme.text());
      Ink.centered(gc, text, box);
    }
  }
}
