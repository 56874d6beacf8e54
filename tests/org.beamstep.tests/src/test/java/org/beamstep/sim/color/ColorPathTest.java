package org.beamstep.sim.color;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beamstep.base.Picture;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.MissingBits;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.testing.Repo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ColorPathTest {
  static Stream<String> rows() throws IOException {
    List<String> rows = Files.readAllLines(Repo.data("conformance/direct-color.tsv"));
    assertEquals(41, rows.size());
    return rows.stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void everyWordHasItsConformanceColor(String row) {
    String[] cells = row.split("\t");
    ColorPath path =
        new ColorPath(
            new ColorSpec(
                ColorMode.get(cells[0]),
                Integer.parseInt(cells[1]),
                MissingBits.get(cells[2]),
                Integer.parseInt(cells[3]),
                Map.of()));
    Picture all = new Picture(1 << 16, 1, IntStream.range(0, 1 << 16).map(path::rgb).toArray());
    assertEquals(
        List.of(cells).subList(4, 7),
        List.of(
            "%06x".formatted(path.rgb(0)),
            "%06x".formatted(path.rgb(0xFFFF)),
            "%08x".formatted(all.crc())));
  }

  @Property(tries = 300, seed = "1")
  void eachDacInputEqualsTheWireThatItIsSaidToComeFrom(
      @ForAll ColorMode mode, @ForAll boolean wide, @ForAll long seed) {
    Random random = new Random(seed);
    ColorPath path =
        new ColorPath(new ColorSpec(mode, wide ? 8 : 6, MissingBits.UNIFORM, 0, Map.of()));
    int cell = random.nextInt(1 << 16) & random.nextInt(1 << 16);
    path.setEntry(path.paletteAddress(cell), random.nextInt(1 << 24));
    assertEquals(wide ? 24 : 18, path.sources(cell).size());
    for (DacBit bit : path.sources(cell)) {
      int source =
          bit.fromPalette() ? bit.channel().of(path.entry(path.paletteAddress(cell))) : cell;
      assertEquals(bit.high(), (source >> bit.sourceBit() & 1) == 1, bit.toString());
    }
  }

  @Property(tries = 100, seed = "2")
  void theTreeFindsWhatAFullSearchFinds(@ForAll long seed) {
    Random random = new Random(seed);
    int[] colors =
        random.ints(random.nextInt(1, 300), 0, 1 << 24).map(rgb -> rgb & 0xE0E0E0).toArray();
    NearestColor nearest = new NearestColor(colors);
    for (int rgb : random.ints(20, 0, 1 << 24).map(rgb -> rgb & 0xF0F0F0).toArray()) {
      Comparator<Integer> byDistance =
          Comparator.comparingDouble(
              i ->
                  Arrays.stream(Channel.values())
                      .mapToDouble(c -> Math.pow(c.of(rgb) - c.of(colors[i]), 2))
                      .sum());
      assertEquals(
          IntStream.range(0, colors.length)
              .boxed()
              .min(byDistance.thenComparing(i -> i))
              .orElseThrow(),
          nearest.find(rgb));
    }
  }
}
