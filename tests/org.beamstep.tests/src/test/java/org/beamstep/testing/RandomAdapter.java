package org.beamstep.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beamstep.base.Rect;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.ContentKind;
import org.beamstep.model.display.MissingBits;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.SwitchPosition;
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

/** Draws a valid configuration. */
final class RandomAdapter {
  private final Random random;

  RandomAdapter(Random random) {
    this.random = random;
  }

  AdapterSpec spec() {
    ColorMode mode = random.nextBoolean() ? ColorMode.INDEXED : pick(ColorMode.values());
    boolean text = mode == ColorMode.INDEXED && random.nextInt(3) == 0;
    TimingSpec timing = timing(text);
    PanelSpec panel = random.nextInt(3) == 0 ? panel(timing) : null;
    boolean blanking =
        timing.hTotal() > timing.hActive() || panel == null && timing.vTotal() > timing.vActive();
    BufferSpec buffer = buffer(timing, blanking && random.nextInt(4) == 0);
    Map<Integer, Integer> entries = new TreeMap<>();
    for (int i = mode == ColorMode.INDEXED ? 600 : random.nextInt(4); i > 0; i--) {
      entries.put(random.nextInt(256), random.nextInt(1 << 24));
    }
    ColorSpec color =
        new ColorSpec(
            mode,
            random.nextBoolean() ? 8 : 6,
            pick(MissingBits.values()),
            random.nextInt(16),
            entries);
    FontSpec font =
        text ? new FontSpec("font.hex", random.nextInt(256), random.nextInt(256)) : null;
    return new AdapterSpec(
        "random",
        timing,
        buffer,
        color,
        font,
        windows(buffer.bounds(), 1 << color.cellBits()),
        panel);
  }

  private TimingSpec timing(boolean text) {
    int cellWidth = text ? between(4, 10) : Math.max(1, between(-2, 3));
    int cellHeight = text ? between(2, 4) : Math.max(1, between(-1, 3));
    // Wide rows reach the paths that treat many cells at once.
    int columns = cellWidth == 1 && random.nextBoolean() ? between(40, 100) : between(1, 10);
    int hBlank = random.nextInt(6) == 0 ? 0 : between(1, 4) * cellWidth;
    int hSync = between(Math.min(1, hBlank), hBlank);
    int hFront = between(0, hBlank - hSync);
    int vSync = Math.max(0, between(-1, 2));
    return new TimingSpec(
        1_000_000,
        columns * cellWidth,
        hFront,
        hSync,
        hBlank - hSync - hFront,
        between(1, 6) * cellHeight,
        between(0, vSync),
        vSync,
        between(0, vSync),
        random.nextBoolean(),
        random.nextBoolean(),
        cellWidth,
        cellHeight);
  }

  private BufferSpec buffer(TimingSpec timing, boolean singlePort) {
    int lanes = pick(new Integer[] {1, 1, 2, 3, 8, 64});
    int kind = random.nextInt(3);
    int width = timing.columns() + (kind == 0 ? 0 : between(0, 12));
    int height = timing.rows() + (kind == 0 ? 0 : between(0, 5));
    List<MemorySpec> memories =
        kind < 2 ? List.of(MemorySpec.whole(width, height)) : split(timing, width, height);
    return new BufferSpec(width, height, lanes, singlePort, memories, null);
  }

  /** A grid of regions, each holding some viewport positions, stacked into up to three memories. */
  private List<MemorySpec> split(TimingSpec timing, int width, int height) {
    int stepX = between(3, 8);
    int stepY = between(2, 6);
    List<List<RegionSpec>> regions = new ArrayList<>();
    int[] used = new int[between(1, 3)];
    for (int y = 0, count = 0; y + timing.rows() <= height; y += stepY) {
      for (int x = 0; x + timing.columns() <= width; x += stepX, count++) {
        Rect bounds =
            new Rect(0, 0, width, height)
                .clip(x, y, timing.columns() + stepX + between(-1, 2), timing.rows() + stepY - 1);
        int memory = count % used.length;
        if (memory == regions.size()) {
          regions.add(new ArrayList<>());
        }
        regions.get(memory).add(new RegionSpec("r" + count, bounds, between(0, 2), used[memory]));
        used[memory] += bounds.height() + between(0, 1);
      }
    }
    return IntStream.range(0, regions.size())
        .mapToObj(
            i ->
                new MemorySpec(
                    "m" + i, timing.columns() + stepX + between(4, 6), used[i], regions.get(i)))
        .toList();
  }

  private List<WindowSpec> windows(Rect buffer, int values) {
    int count = between(0, 4);
    if (count == 0) {
      return List.of(WindowSpec.screen(buffer, values - 1));
    }
    List<WindowSpec> windows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int share = values / count;
      int min = i * share + (i == 0 ? 0 : between(0, 5));
      int max = between(min + 3, (i + 1) * share - 1);
      Rect bounds =
          i == 0 && random.nextInt(4) > 0
              ? buffer
              : new Rect(
                  between(-2, buffer.width() - 1),
                  between(-2, buffer.height() - 1),
                  between(1, buffer.width()),
                  between(1, buffer.height() + 2));
      Shape shape = i == 0 ? Shape.RECTANGLE : pick(Shape.values());
      List<Integer> points =
          IntStream.range(0, shape == Shape.POLYGON ? 2 * between(3, 6) : 0)
              .mapToObj(n -> between(0, n % 2 == 0 ? bounds.width() : bounds.height()))
              .toList();
      List<Integer> translation =
          random.ints(random.nextInt(3) == 0 ? 4 : 0, min, max + 1).boxed().toList();
      windows.add(
          new WindowSpec("w" + i, bounds, shape, points, min, max, between(0, 3), translation));
    }
    return windows;
  }

  private PanelSpec panel(TimingSpec timing) {
    List<RatioSpec> ratios = new ArrayList<>();
    for (int i = between(0, 3); i > 0; i--) {
      ratios.add(
          new RatioSpec(
              random.nextBoolean() ? null : pick(ContentKind.values()),
              random.nextBoolean() ? null : (Integer) between(0, 3),
              between(1, 5),
              between(0, 4)));
    }
    return new PanelSpec(
        between(1, 5),
        between(0, 4),
        random.nextBoolean(),
        between(1, timing.vActive()),
        between(-5, 55),
        pick(ContentKind.values()),
        pick(SwitchPosition.values()),
        List.of(10, 30, 45),
        List.of(-2, 35),
        ratios);
  }

  private int between(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  private <T> T pick(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
