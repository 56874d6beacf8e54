package org.beamstep.io;

import static org.beamstep.io.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.beamstep.io.font.Fonts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1,8", "2,8", "2,6", "2,9"})
  void psfGlyphsSitAtTheTopOfTheCell(int version, int width) throws Exception {
    byte[] psf = Samples.psf(version, width, 3);
    byte[] font = read("a.psf", psf, 4);
    assertArrayEquals(new byte[] {6, 7, 8, 0}, glyph(font, 2, 4));
    assertArrayEquals(font, read("a.psfu.gz", Samples.gzip(psf), 4));
  }

  @Test
  void bdfGlyphsArePlacedByTheirBoxes() throws Exception {
    byte[] font = read("a.bdf", Samples.BDF.getBytes(StandardCharsets.UTF_8), 5);
    assertArrayEquals(new byte[] {0, 0x30, 0x10, 0, 0}, glyph(font, '.', 5));
    assertArrayEquals(new byte[5], glyph(font, 300 % 256, 5));
    assertArrayEquals(
        font, read("font", Samples.BDF.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16), 5));
  }

  @Test
  void textAndRawRomsAgreeAndMissingGlyphsAreBlank() throws Exception {
    byte[] font =
        read(
            "a.hex.gz", Samples.gzip("// one glyph\n@2 18 3c".getBytes(StandardCharsets.UTF_8)), 2);
    assertArrayEquals(Arrays.copyOf(new byte[] {0, 0, 0x18, 0x3C}, 512), font);
    assertArrayEquals(font, read("a.rom", new byte[] {0, 0, 0x18, 0x3C}, 2));
    assertArrayEquals(font, read("VGA.F02", font, 2));
  }

  @Test
  void whatWouldLoseDotsOrIsDamagedIsRefused() {
    assertRefused("set cellHeight=\"16\"", () -> read("a.psf", Samples.psf(1, 8, 16), 12));
    assertRefused("12 dots wide", () -> read("a.psf", Samples.psf(2, 12, 4), 4));
    assertRefused("ends before", () -> read("a.psf", Arrays.copyOf(Samples.psf(2, 8, 4), 99), 4));
    assertRefused("not a PSF font", () -> read("a.psf", new byte[8], 4));
    assertRefused("do not divide", () -> read("a.rom", new byte[4096], 12));
    assertRefused("convert it to BDF", () -> read("a.ttf", new byte[] {0, 1, 0, 0, 0, 9}, 2));
    assertRefused(
        ":8:1: expected a row",
        () -> read("a.bdf", Samples.BDF.replace("C0", "C?").getBytes(StandardCharsets.UTF_8), 4));
    assertRefused(
        "cut short", () -> read("a.gz", Arrays.copyOf(Samples.gzip(Samples.psf(1, 8, 4)), 30), 4));
    assertRefused("limit of 16 MB", () -> read("a.gz", Samples.gzip(new byte[17 << 20]), 4));
  }

  private byte[] read(String name, byte[] bytes, int cellHeight) throws Exception {
    return Fonts.read(Files.write(folder.resolve(name), bytes), cellHeight);
  }

  private static byte[] glyph(byte[] font, int code, int height) {
    return Arrays.copyOfRange(font, code * height, (code + 1) * height);
  }
}
