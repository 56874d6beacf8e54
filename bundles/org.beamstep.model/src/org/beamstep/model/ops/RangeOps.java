package org.beamstep.model.ops;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Window;

/** The ranges of stored values that windows own. */
public final class RangeOps {
  /** A new window gets this share of all values, where there is room. */
  private static final int USUAL_SHARE = 16;

  private RangeOps() {}

  /** Moves the ends of a range, and brings the background and the translation into it. */
  public static void setRange(Window window, int min, int max) {
    int last = Sizes.maxValue(Parts.adapterOf(window));
    window.setMin(clamp(Math.min(min, max), 0, last));
    window.setMax(clamp(Math.max(min, max), 0, last));
    fitCodes(window);
  }

  /**
   * Slides a range, with its translation and its colors, to the free place nearest to a new min.
   */
  public static void moveRange(Window window, int min) {
    relocate(
        window,
        nearestFree(window, min),
        size(window, Sizes.maxValue(Parts.adapterOf(window)) + 1));
  }

  /**
   * The min nearest to a wanted one at which a range overlaps no other; its own if there is none.
   */
  public static int nearestFree(Window window, int wanted) {
    return freePlaces(window)
        .boxed()
        .min(Comparator.comparingLong(min -> Math.abs((long) min - wanted)))
        .orElse(window.getMin());
  }

  /** The next such min above (1) or below (-1) the present one, past any neighbour. */
  public static int nextFree(Window window, int direction) {
    IntStream beyond =
        freePlaces(window).filter(min -> Integer.compare(min, window.getMin()) == direction);
    return (direction > 0 ? beyond.min() : beyond.max()).orElse(window.getMin());
  }

  /**
   * Moves a window to values that no other owns, keeping the size of its range if there is room.
   */
  public static void assignFree(Window window) {
    assignFree(window, size(window, Sizes.maxValue(Parts.adapterOf(window)) + 1), true);
  }

  /** Clamps the translation to the range, and the background to the codes. */
  public static void fitCodes(Window window) {
    List<Integer> table = window.getTranslation();
    for (int code = 0; code < table.size(); code++) {
      int fitted = clamp(table.get(code), window.getMin(), window.getMax());
      if (fitted != table.get(code)) {
        table.set(code, fitted);
      }
    }
    window.setBackground(clamp(window.getBackground(), 0, Specs.of(window).codes() - 1));
  }

  static void assignNew(Window window) {
    assignFree(window, (Sizes.maxValue(Parts.adapterOf(window)) + 1) / USUAL_SHARE, false);
  }

  private static void assignFree(Window window, int wanted, boolean withColors) {
    Adapter adapter = Parts.adapterOf(window);
    int values = Sizes.maxValue(adapter) + 1;
    if (ownedByOthers(window).nextClearBit(0) >= values) {
      halveWidest(window);
    }
    BitSet owned = ownedByOthers(window);
    // What no window covers holds 0, so a window that owned 0 could draw all over it.
    boolean coversAll = Sizes.bounds(window).contains(Sizes.screen(adapter));
    boolean spareZero = !coversAll && owned.isEmpty() && wanted <= values / 2;
    int best = 0;
    int bestSize = 0;
    int start = owned.nextClearBit(spareZero ? values / USUAL_SHARE : 0);
    while (start < values && bestSize < wanted) {
      int end = owned.nextSetBit(start) < 0 ? values : owned.nextSetBit(start);
      if (end - start > bestSize) {
        best = start;
        bestSize = end - start;
      }
      start = owned.nextClearBit(end);
    }
    int size = clamp(bestSize, 1, wanted);
    if (withColors) {
      relocate(window, best, size);
    } else {
      setRange(window, best, best + size - 1);
    }
  }

  private static void relocate(Window window, int min, int size) {
    Adapter adapter = Parts.adapterOf(window);
    int from = window.getMin();
    if (from != min) {
      if (PaletteOps.colorsWindows(adapter)) {
        PaletteOps.move(adapter, from, min, size, ownedByOthers(window));
      }
      List<Integer> table = window.getTranslation();
      for (int code = 0; code < table.size(); code++) {
        table.set(code, table.get(code) + min - from);
      }
    }
    setRange(window, min, min + size - 1);
  }

  /** With every value taken, the widest other range gives up its upper half. */
  private static void halveWidest(Window window) {
    Adapter adapter = Parts.adapterOf(window);
    int values = Sizes.maxValue(adapter) + 1;
    adapter.getWindows().stream()
        .filter(other -> other != window)
        .max(Comparator.comparingInt(other -> size(other, values)))
        .ifPresent(
            widest ->
                setRange(
                    widest, widest.getMin(), widest.getMin() + (size(widest, values) - 1) / 2));
  }

  private static IntStream freePlaces(Window window) {
    int values = Sizes.maxValue(Parts.adapterOf(window)) + 1;
    int size = size(window, values);
    BitSet barred = ownedByOthers(window);
    barred.set(values);
    BitSet places = new BitSet();
    for (int start = barred.nextClearBit(0);
        start < values;
        start = barred.nextClearBit(barred.nextSetBit(start))) {
      places.set(start, Math.max(start, barred.nextSetBit(start) - size + 1));
    }
    return places.stream();
  }

  private static BitSet ownedByOthers(Window window) {
    Adapter adapter = Parts.adapterOf(window);
    int last = Sizes.maxValue(adapter);
    BitSet owned = new BitSet();
    for (Window other : adapter.getWindows()) {
      int min = Math.max(0, other.getMin());
      int max = Math.min(last, other.getMax());
      if (other != window && min <= max) {
        owned.set(min, max + 1);
      }
    }
    return owned;
  }

  private static int size(Window window, int values) {
    return (int) Math.min(values, Math.abs((long) window.getMax() - window.getMin()) + 1);
  }

  private static int clamp(int value, int least, int most) {
    return Math.max(least, Math.min(most, value));
  }
}
