package org.beamstep.io;

import static org.beamstep.io.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.beamstep.io.palette.PaletteFile;
import org.beamstep.io.palette.PaletteFormat;
import org.beamstep.io.palette.WordLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PalettesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.hex", "a.coe", "a.MIF", "a.gpl"})
  void whatIsWrittenReadsBack(String name) throws Exception {
    int[] colors = new Random(1).ints(256, 0, 1 << 24).toArray();
    Path file = folder.resolve(name);
    Files.writeString(file, PaletteFormat.of(file).write(colors, "A remark"));
    assertArrayEquals(
        colors,
        PaletteFile.read(file, null).colors().values().stream()
            .mapToInt(Integer::intValue)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "@3 f80,3,FF8800",
    "@1 F801,1,FF0008",
    "3F001,0,FF0004",
    "@3 01 02 03,1,010203",
    "00102030,0,102030"
  })
  void theWidthOfTheWordsGivesTheirLayout(String text, int index, String rgb) throws Exception {
    assertEquals(Map.of(index, Integer.parseInt(rgb, 16)), read("a.hex", text, null).colors());
  }

  @Test
  void aNamedLayoutReplacesTheGuess() throws Exception {
    assertEquals(Map.of(0, 0xFF), read("a.hex", "ff", WordLayout.RGB888).colors());
  }

  @Test
  void gimpColorsMayHaveNames() throws Exception {
    assertEquals(
        Map.of(0, 0xFF0000, 1, 0x010203),
        read("colors.txt", "\uFEFF" + Samples.GPL, null).colors());
  }

  @Test
  void refusals() {
    assertRefused(
        ":7:1: expected red", () -> read("a.gpl", Samples.GPL.replace(" 3", " 300"), null));
    assertRefused("holds 256 colors", () -> read("a.gpl", "1 2 3\n".repeat(257), null));
    assertRefused("beyond the 256 words", () -> read("a.hex", "@100 123456", null));
    assertRefused("do not divide", () -> read("a.hex", "12 34", null));
    assertRefused("words of 4 bits", () -> read("a.hex", "1 2 3", null));
    assertRefused("end it with .hex", () -> PaletteFormat.of(Path.of("a.pal")));
  }

  private PaletteFile read(String name, String text, WordLayout layout) throws Exception {
    return PaletteFile.read(Files.writeString(folder.resolve(name), text), layout);
  }
}
