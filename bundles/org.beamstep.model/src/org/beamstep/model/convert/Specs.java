package org.beamstep.model.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.beamstep.base.Numbers;
import org.beamstep.base.Rect;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Buffer;
import org.beamstep.model.display.CharacterFont;
import org.beamstep.model.display.ColorStage;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.PaletteEntry;
import org.beamstep.model.display.Panel;
import org.beamstep.model.display.Ratio;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Timing;
import org.beamstep.model.display.Window;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.model.spec.FontSpec;
import org.beamstep.model.spec.MemorySpec;
import org.beamstep.model.spec.PanelSpec;
import org.beamstep.model.spec.RatioSpec;
import org.beamstep.model.spec.RegionSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.model.spec.WindowSpec;

/** Turns a model into the immutable values that the simulator runs on. */
public final class Specs {
  /** A trace counts picoseconds, and needs several for each clock. */
  public static final long FASTEST_CLOCK_HZ = 100_000_000_000L;

  private Specs() {}

  /** The model must have no errors. */
  public static AdapterSpec of(Adapter adapter) {
    TimingSpec timing = of(adapter.getTiming());
    CharacterFont font = adapter.getFont();
    Panel panel = adapter.getPanel();
    return new AdapterSpec(
        Parts.name(adapter),
        timing,
        buffer(adapter),
        color(adapter),
        font == null
            ? null
            : new FontSpec(font.getFile(), font.getForeground(), font.getBackground()),
        windows(adapter),
        panel == null ? null : panel(panel, timing));
  }

  /** The dot clock that gives 60 frames a second. It stands in where a file has none. */
  public static long usualClockHz(Timing timing) {
    long dots =
        (long) timing.getHActive() + timing.getHFront() + timing.getHSync() + timing.getHBack();
    long lines =
        (long) timing.getVActive() + timing.getVFront() + timing.getVSync() + timing.getVBack();
    return Math.min(FASTEST_CLOCK_HZ, 60 * dots * lines);
  }

  public static TimingSpec of(Timing timing) {
    return new TimingSpec(
        timing.getPixelClockHz() == 0 ? usualClockHz(timing) : timing.getPixelClockHz(),
        timing.getHActive(),
        timing.getHFront(),
        timing.getHSync(),
        timing.getHBack(),
        timing.getVActive(),
        timing.getVFront(),
        timing.getVSync(),
        timing.getVBack(),
        timing.isHSyncPositive(),
        timing.isVSyncPositive(),
        timing.getCellWidth(),
        timing.getCellHeight());
  }

  public static WindowSpec of(Window window) {
    return new WindowSpec(
        Parts.name(window),
        Sizes.bounds(window),
        window.getShape(),
        List.copyOf(window.getPoints()),
        window.getMin(),
        window.getMax(),
        window.getBackground(),
        List.copyOf(window.getTranslation()));
  }

  /** The color stage. Entries that are in error are left out, so any model will do. */
  public static ColorSpec color(Adapter adapter) {
    ColorStage color =
        adapter.getColor() == null
            ? DisplayFactory.eINSTANCE.createColorStage()
            : adapter.getColor();
    Map<Integer, Integer> entries = new TreeMap<>();
    for (PaletteEntry entry : color.getEntries()) {
      OptionalInt rgb = Numbers.parseRgb(Objects.toString(entry.getRgb(), ""));
      if (rgb.isPresent() && entry.getIndex() >= 0 && entry.getIndex() < ColorSpec.PALETTE_SIZE) {
        entries.put(entry.getIndex(), rgb.getAsInt());
      }
    }
    return new ColorSpec(
        color.getMode(),
        color.getDacBits(),
        color.getMissingBits(),
        color.getConstant(),
        Collections.unmodifiableMap(entries));
  }

  private static List<WindowSpec> windows(Adapter adapter) {
    List<WindowSpec> windows = new ArrayList<>();
    for (Window window : adapter.getWindows()) {
      windows.add(of(window));
    }
    return windows.isEmpty()
        ? List.of(WindowSpec.screen(Sizes.screen(adapter), Sizes.maxValue(adapter)))
        : List.copyOf(windows);
  }

  private static BufferSpec buffer(Adapter adapter) {
    Buffer buffer =
        adapter.getBuffer() == null ? DisplayFactory.eINSTANCE.createBuffer() : adapter.getBuffer();
    Rect screen = Sizes.screen(adapter);
    List<MemorySpec> memories = new ArrayList<>();
    for (Memory memory : buffer.getMemories()) {
      List<RegionSpec> regions = new ArrayList<>();
      for (Region region : memory.getRegions()) {
        regions.add(
            new RegionSpec(
                Parts.name(region),
                Sizes.bounds(region),
                region.getMemoryX(),
                region.getMemoryY()));
      }
      memories.add(
          new MemorySpec(
              Parts.name(memory), memory.getWidth(), memory.getHeight(), List.copyOf(regions)));
    }
    if (memories.isEmpty()) {
      memories.add(MemorySpec.whole(screen.width(), screen.height()));
    }
    String contents = buffer.getContents();
    return new BufferSpec(
        screen.width(),
        screen.height(),
        buffer.getLanes(),
        buffer.isSinglePort(),
        List.copyOf(memories),
        contents == null || contents.isBlank() ? null : contents);
  }

  private static PanelSpec panel(Panel panel, TimingSpec timing) {
    List<RatioSpec> ratios = new ArrayList<>();
    for (Ratio ratio : panel.getRatios()) {
      ratios.add(
          new RatioSpec(
              ratio.isSetContent() ? ratio.getContent() : null,
              ratio.getFlag(),
              ratio.getRefreshLines(),
              ratio.getRewriteLines()));
    }
    Integer depth = panel.getFifoDepth();
    return new PanelSpec(
        panel.getRefreshLines(),
        panel.getRewriteLines(),
        panel.isAdaptive(),
        depth == null ? timing.vActive() : depth,
        panel.getTemperature(),
        panel.getContent(),
        panel.getSwitch(),
        List.copyOf(panel.getThresholdsA()),
        List.copyOf(panel.getThresholdsB()),
        List.copyOf(ratios));
  }
}
