package org.beamstep.model.ops;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.beamstep.base.Numbers;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.PaletteEntry;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Palette entries. */
public final class PaletteOps {
  private PaletteOps() {}

  public static Optional<PaletteEntry> entry(Adapter adapter, int index) {
    return Parts.entries(adapter).stream().filter(entry -> entry.getIndex() == index).findFirst();
  }

  /** Changes the entry, or adds it in index order. */
  public static PaletteEntry set(Adapter adapter, int index, int rgb) {
    PaletteEntry entry = entry(adapter, index).orElseGet(() -> add(adapter, index));
    if (Numbers.parseRgb(Objects.toString(entry.getRgb(), "")).orElse(-1) != rgb) {
      entry.setRgb(Numbers.formatRgb(rgb));
    }
    return entry;
  }

  public static void remove(Adapter adapter, int index) {
    entry(adapter, index).ifPresent(EcoreUtil::remove);
  }

  /** Whether stored values are palette indices, and not characters or direct colors. */
  public static boolean colorsWindows(Adapter adapter) {
    return Sizes.isIndexed(adapter) && adapter.getFont() == null;
  }

  /**
   * Takes the colors of some entries to other indices. Where another window owns the old index, its
   * entry stays and is copied.
   */
  static void move(Adapter adapter, int from, int to, int count, BitSet shared) {
    Map<Integer, Integer> colors = Specs.color(adapter).entries();
    for (int step = 0; step < count; step++) {
      // From the leading end, so that no entry is overwritten before it has moved.
      int offset = to > from ? count - 1 - step : step;
      Integer rgb = colors.get(from + offset);
      if (rgb != null && shared.get(from + offset)) {
        set(adapter, to + offset, rgb);
      } else if (rgb != null) {
        remove(adapter, to + offset);
        entry(adapter, from + offset).ifPresent(entry -> entry.setIndex(to + offset));
      }
    }
  }

  private static PaletteEntry add(Adapter adapter, int index) {
    List<PaletteEntry> entries = Stages.color(adapter).getEntries();
    int at = 0;
    while (at < entries.size() && entries.get(at).getIndex() < index) {
      at++;
    }
    PaletteEntry entry = DisplayFactory.eINSTANCE.createPaletteEntry();
    entry.setIndex(index);
    entries.add(at, entry);
    return entry;
  }
}
