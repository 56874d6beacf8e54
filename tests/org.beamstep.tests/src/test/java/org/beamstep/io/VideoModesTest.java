package org.beamstep.io;

import static org.beamstep.io.Samples.PLACE;
import static org.beamstep.io.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamstep.io.modes.ModeNames;
import org.beamstep.io.modes.VideoMode;
import org.beamstep.io.modes.VideoModes;
import org.beamstep.model.spec.TimingSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoModesTest {
  private static final Pattern HEADLINE =
      Pattern.compile("(\\d+)x(\\d+)(i?) +([\\d.]+) Hz.* ([\\d.]+) MHz");

  @Test
  void theTableAgreesWithEdidDecode() throws Exception {
    List<VideoMode> numbered =
        VideoModes.all().stream().filter(mode -> !mode.id().startsWith("IBM")).toList();
    List<String> listed =
        (Samples.output("edid-decode", "--list-dmts")
                + Samples.output("edid-decode", "--list-vics"))
            .lines()
            .map(line -> line.split(":")[0].replaceAll(" +", " "))
            .toList();
    assertEquals(listed, numbered.stream().map(VideoMode::id).toList());
    for (VideoMode mode : numbered) {
      String[] id = mode.id().toLowerCase(Locale.ROOT).split(" ");
      String text = Samples.output("edid-decode", "--" + id[0], id[1]);
      Matcher headline = HEADLINE.matcher(text);
      assertTrue(headline.find(), text);
      assertEquals(timingIn(text), mode.timing(), mode.id());
      assertEquals("i".equals(headline.group(3)), mode.interlaced(), mode.id());
      assertEquals(
          Double.parseDouble(headline.group(4)),
          mode.refreshHz(),
          mode.interlaced() ? 0.05 : 1e-5,
          mode.id());
    }
  }

  /** The first timing that edid-decode prints. */
  static TimingSpec timingIn(String text) {
    Matcher headline = HEADLINE.matcher(text);
    assertTrue(headline.find(), text);
    int[] h = axis(text, "H");
    int[] v = axis(text, "V");
    return new TimingSpec(
        Math.round(Double.parseDouble(headline.group(5)) * 1e6),
        Integer.parseInt(headline.group(1)),
        h[0],
        h[1],
        h[2],
        Integer.parseInt(headline.group(2)),
        v[0],
        v[1],
        v[2],
        h[3] == 'P',
        v[3] == 'P',
        1,
        1);
  }

  private static int[] axis(String text, String letter) {
    Matcher m =
        Pattern.compile(
                "#front +(\\d+) #sync +(\\d+) #back +(\\d+) #pol (.)(?: #border (\\d+))?"
                    .replace("#", letter))
            .matcher(text);
    assertTrue(m.find(), text);
    int border = m.group(5) == null ? 0 : Integer.parseInt(m.group(5));
    return new int[] {
      Integer.parseInt(m.group(1)) + border,
      Integer.parseInt(m.group(2)),
      Integer.parseInt(m.group(3)) + border,
      m.group(4).charAt(0)
    };
  }

  @ParameterizedTest
  @CsvSource({
    "640x480@60,DMT 0x04",
    "640x480,DMT 0x04",
    "VGA,DMT 0x04",
    "640 \u00d7 480 @ 72 Hz,DMT 0x05",
    "640X480_75.00,DMT 0x06",
    "svga,DMT 0x09",
    "SVGA 56,DMT 0x08",
    "xga@70,DMT 0x11",
    "1024x768-75,DMT 0x12",
    "800x600x72,DMT 0x0a",
    "720p,DMT 0x55",
    "720p50,VIC 19",
    "1080p60,DMT 0x52",
    "1920x1080p24,VIC 32",
    "480p,VIC 2",
    "576p,VIC 17",
    "4K,VIC 97",
    "4k30,VIC 95",
    "1920x1200,DMT 0x45",
    "1920x1200R,DMT 0x44",
    "1920x1200@60 RB,DMT 0x44",
    "1366x768,DMT 0x51",
    "vic16,VIC 16",
    "CEA-4,VIC 4",
    "dmt 0x1C,DMT 0x1c",
    "720x400@70,IBM VGA"
  })
  void namesThatPeopleUse(String name, String id) throws Exception {
    assertEquals(id, ModeNames.find(name, PLACE).id());
  }

  @Test
  void aFractionalRateSlowsTheClock() throws Exception {
    assertEquals(148_351_648, ModeNames.find("1080p59.94", PLACE).timing().pixelClockHz());
    assertEquals(25_175_000, ModeNames.find("640x480@59.94", PLACE).timing().pixelClockHz());
  }

  @Test
  void everyLabelFindsItsModeAndEveryModeIsNearestToItself() throws Exception {
    for (VideoMode mode : VideoModes.all().stream().filter(mode -> !mode.interlaced()).toList()) {
      assertEquals(mode, ModeNames.find(mode.label(), PLACE));
      assertEquals(mode.name(), ModeNames.find(mode.name(), PLACE).name());
      assertEquals(mode.timing(), VideoModes.nearest(mode.timing()).mode().timing());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1080i,interlace",
    "1080i50,interlace",
    "VIC 5,interlace",
    "PAL,interlace",
    "1024x768@87,interlace",
    "640x480@99,640x480@85",
    "123x45,modeline",
    "sgva,svga",
    "VIC 150,no mode VIC 150",
    "'',unknown mode"
  })
  void refusals(String name, String cause) {
    assertRefused(cause, () -> ModeNames.find(name, PLACE));
  }

  @Test
  void theNearestModeListsEachDifference() {
    TimingSpec timing =
        new TimingSpec(24_000_000, 640, 15, 96, 49, 480, 10, 2, 33, false, true, 1, 1);
    assertEquals(
        "640x480@60 (DMT 0x04), except that the dot clock is 24 MHz, not 25.175; hFront is 15, not 16; hBack is 49, not 48; vsync is positive, not negative",
        VideoModes.nearest(timing).describe());
    assertEquals("1920x1080@60", VideoModes.nearestBySync(2200, 44, 1125, 5, 0).name());
  }
}
