package org.beamstep.io;

import static org.beamstep.io.Samples.PLACE;
import static org.beamstep.io.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.beamstep.io.modes.Crtc6845;
import org.beamstep.io.modes.Crtc6845.Variant;
import org.beamstep.io.modes.Edid;
import org.beamstep.io.modes.ImportedTiming;
import org.beamstep.io.modes.ModeNames;
import org.beamstep.io.modes.Modelines;
import org.beamstep.io.modes.Rates;
import org.beamstep.io.modes.VideoMode;
import org.beamstep.io.modes.VideoModes;
import org.beamstep.model.spec.TimingSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimingNotationsTest {
  private static final TimingSpec HD =
      new TimingSpec(148_500_000, 1920, 88, 44, 148, 1080, 4, 5, 36, true, true, 1, 1);
  private static final String POSITIONS = " 148.50  1920 2008 2052 2200  1080 1084 1089 1125 ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# 1920x1080 (CVT) hsync: 67.50 kHz; pclk: 148.50 MHz\nModeline \"1920x1080_60.00\""
            + POSITIONS
            + "+hsync +vsync\n",
        "# 1920x1080 (CVT) hsync: 67.50 kHz; pclk: 148.50 MHz Modeline \"a\""
            + POSITIONS
            + "+hsync +vsync",
        "\r\n  # 1920x1080 @ 60.00 Hz (GTF) pclk: 148.50 MHz\r\n  ModeLine\t\u201cmy 2 modes\u201d"
            + POSITIONS
            + " +HSync +Vsync\r\n",
        "xrandr --newmode 1920x1080" + POSITIONS + "+hsync +vsync",
        "[ 9.1] (II) modeset(0): Modeline \"1920x1080\"x60.0"
            + POSITIONS
            + "+hsync +vsync (67.5 kHz eP)",
        POSITIONS + "+vsync +hsync",
        Samples.XRANDR
      })
  void modelinesAsToolsPrintThem(String text) throws Exception {
    assertEquals(HD, Modelines.parse(text, PLACE).timing());
  }

  @Test
  void cvtGivesTheStandardMode() throws Exception {
    assertEquals(
        ModeNames.find("1920x1200RB", PLACE).timing(),
        Modelines.parse(Samples.output("cvt", "-r", "1920", "1200"), PLACE).timing());
  }

  @Test
  void everyModeSurvivesBeingAModeline() throws Exception {
    for (VideoMode mode : VideoModes.all()) {
      assertEquals(mode.timing(), Modelines.parse(Modelines.format(mode.timing()), PLACE).timing());
    }
    assertEquals(
        "Modeline \"1920x1080_60.00\" 148.50 1920 2008 2052 2200 1080 1084 1089 1125 +hsync +vsync",
        Modelines.format(HD));
  }

  @Test
  void doubleScanBecomesTallCells() throws Exception {
    ImportedTiming imported =
        Modelines.parse("12.588 320 336 384 400 240 245 246 262 DoubleScan", PLACE);
    assertEquals(
        new TimingSpec(12_588_000, 320, 16, 48, 16, 480, 10, 2, 32, false, false, 1, 2),
        imported.timing());
    assertEquals(3, imported.notes().size());
  }

  @ParameterizedTest
  @CsvSource({
    POSITIONS + "Interlace,interlace is not modelled",
    POSITIONS + "-csync,composite sync",
    POSITIONS + "hskew 4,hskew is not",
    POSITIONS + "+hsinc,+hsync",
    POSITIONS + "+hsync -hsync,remove one",
    "25 640 600 752 800 480 490 492 525,inside the picture",
    "25 640 656 752 800 480 490 592 525,past the total",
    "25 640 656,eight positions",
    "Modeline a 1 Modeline b 2,several"
  })
  void modelineRefusals(String text, String cause) {
    assertRefused(cause, () -> Modelines.parse(text, PLACE));
  }

  @Test
  void theCgaHas262LinesWithItsVerticalAdjust() throws Exception {
    TimingSpec cga =
        new TimingSpec(14_318_180, 640, 80, 80, 112, 200, 24, 16, 22, true, true, 8, 8);
    for (String registers :
        List.of(Samples.CGA, "{ 71h, $50, &5A, 10; 31 6 R6 = 25, 28, 2, 7, 6, 7 }")) {
      assertEquals(cga, Crtc6845.parse(registers, Variant.MC6845, 14_318_180, 8, PLACE).timing());
    }
  }

  @ParameterizedTest
  @CsvSource({"HD6845S,2", "MC6845,16"})
  void theVariantDecidesTheVsyncWidth(Variant variant, int lines) throws Exception {
    ImportedTiming imported =
        Crtc6845.parse("127,80,98,0x28,38,0,32,34,0,7", variant, 16_000_000, 8, PLACE);
    assertEquals(lines, imported.timing().vSync());
    assertTrue(imported.notes().get(0).contains(variant.name()));
  }

  @ParameterizedTest
  @CsvSource({
    "127 80 98 40 38 0 32 34 1 7,interlace",
    "127 80 98 40 38 0 32 34 16 7,skew",
    "127 80 5A 40 38 0 32 34 0 7,R2 is",
    "127 80 98 40 38 32 32 34 0 7,R5 has 5 bits",
    "127 80 98 40 38 0 32 50 0 7,vsync never comes",
    "99 80 98 40 38 0 32 34 0 7,past the total",
    "1 2 3,found 3"
  })
  void crtcRefusals(String registers, String cause) {
    assertRefused(cause, () -> Crtc6845.parse(registers, Variant.HD6845S, 1000, 8, PLACE));
  }

  @Test
  void theChipsOwnClockIsPointedOut() throws Exception {
    String registers = "127 80 98 40 38 0 32 34 0 7";
    assertEquals(
        1, Crtc6845.parse(registers, Variant.HD6845S, 16_000_000, 8, PLACE).notes().size());
    assertTrue(
        Crtc6845.parse(registers, Variant.HD6845S, 2_000_000, 8, PLACE)
            .notes()
            .get(1)
            .contains("8 times as fast"));
  }

  @Test
  void aKernelLogsModeIsNoModeline() {
    assertRefused(
        "too many numbers",
        () ->
            Modelines.parse(
                "Modeline \"1920x1080\": 60 148500 1920 2008 2052 2200 1080 1084 1089 1125 0x48 0x5",
                PLACE));
  }

  @Test
  void clocksAsPeopleTypeThem() throws Exception {
    for (String text :
        List.of("14318000", "14_318_000", "14.318 MHz", "14318kHz", "14.318e6", "0xDA79B0")) {
      assertEquals(14_318_000, Rates.parseHertz(text, PLACE), text);
    }
    assertRefused("14.318MHz", () -> Rates.parseHertz("14.318", PLACE));
  }

  @ParameterizedTest
  @CsvSource({"0x1E,0", "0x1A,0", "0x1C,8"})
  void anEdidGivesWhatEdidDecodePrints(int flags, int border) throws Exception {
    Path binary = Files.write(folder.resolve("edid"), Samples.edid(flags, border));
    String printed = Samples.output("edid-decode", binary.toString());
    assertEquals(
        VideoModesTest.timingIn(printed.substring(printed.indexOf("DTD 1"))),
        Edid.read(binary).timing());
    assertEquals(
        Edid.read(binary), Edid.read(Files.writeString(folder.resolve("edid.txt"), printed)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "\t\t%2$s!2",
        "%08x: %s  ..face..!4",
        "%08x: %s  ..face..!1",
        "%08x  %s  |ab: 12|!1",
        "  0x%2$s,!0",
        "(II) modeset(0): \t%2$s!2"
      })
  void edidDumps(String line, int style) throws Exception {
    StringBuilder text = new StringBuilder("EDID:\r\n");
    for (int at = 0; at < 128; at += 16) {
      String digits =
          HexFormat.ofDelimiter(style == 0 ? ", 0x" : style == 1 ? " " : "")
              .formatHex(Samples.edid(0x1E, 0), at, at + 16);
      text.append(line.formatted(at, style == 4 ? digits.replaceAll("(....)(?!$)", "$1 ") : digits))
          .append("\r\n");
    }
    ImportedTiming imported =
        Edid.read(Files.writeString(folder.resolve("edid.txt"), text, StandardCharsets.UTF_16));
    assertEquals(HD, imported.timing());
    assertTrue(imported.origin().endsWith("Bench <1>"));
  }

  @Test
  void aStarInADumpRepeatsTheLineBefore() throws Exception {
    Path binary = Files.write(folder.resolve("edid"), Arrays.copyOf(Samples.edid(0x1E, 0), 256));
    String dump = Samples.output("od", "-Ax", "-tx1z", "-w4", binary.toString());
    assertTrue(dump.contains("\n*\n"), dump);
    assertEquals(HD, Edid.read(Files.writeString(folder.resolve("edid.txt"), dump)).timing());
  }

  @Test
  void edidRefusals() {
    byte[] flipped = Samples.edid(0x1E, 0);
    flipped[60]++;
    Map.of(
            "interlace",
            Samples.edid(0x9E, 0),
            "composite sync",
            Samples.edid(0x10, 0),
            "stereo",
            Samples.edid(0x3E, 0),
            "checksum",
            flipped,
            "cut short",
            Arrays.copyOf(flipped, 100),
            "no EDID here",
            new byte[128])
        .forEach(
            (cause, bytes) ->
                assertRefused(cause, () -> Edid.read(Files.write(folder.resolve("edid"), bytes))));
  }
}
