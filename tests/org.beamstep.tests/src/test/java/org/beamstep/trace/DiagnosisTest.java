package org.beamstep.trace;

import static org.beamstep.trace.Rig.FRAME;
import static org.beamstep.trace.Rig.LINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.beamstep.trace.compare.Comparison;
import org.beamstep.trace.compare.Finding;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each planted fault gets its own diagnosis and no other. */
class DiagnosisTest {
  @TempDir Path folder;
  private Rig rig;

  @BeforeEach
  void setUp() throws Exception {
    rig = new Rig(folder, Rig.program(folder, Rig.TIMING, ""), 3);
  }

  @Test
  void shiftedSyncs() throws Exception {
    Comparison comparison = rig.delay(-1, "hsync").delay(LINE, "vsync").compare();
    assertFindings(comparison, "hsync is 1 clock early", "vsync is 1 line late");
    assertEquals(List.of(-1L, 24L), comparison.findings().stream().map(Finding::clocks).toList());
  }

  @Test
  void aSyncShiftedIntoThePicture() throws Exception {
    assertFindings(rig.delay(5, "hsync").compare(), "hsync is 5 clocks late");
  }

  @Test
  void aLateDeIsNotAlignedAway() throws Exception {
    Comparison comparison =
        rig.bend("de", clock -> clock == 0 ? 0 : rig.at("de", clock - 1)).compare();
    assertFindings(
        comparison, "hsync is 1 clock early", "vsync is 1 clock early", "color leads by 1 clock");
    assertNote(comparison, "de that is 1 clock late");
  }

  @Test
  void vsyncThatChangesWithHsync() throws Exception {
    Comparison comparison = rig.delay(-6, "vsync").compare();
    assertFindings(comparison, "vsync is 6 clocks early");
    assertNote(comparison, "changes with hsync");
  }

  @Test
  void polarityAndWidth() throws Exception {
    rig.bend("hsync", clock -> 1 - rig.at("hsync", clock))
        .bend("vsync", clock -> rig.at("vsync", clock) & rig.at("vsync", clock - LINE));
    assertFindings(
        rig.compare(),
        "hsync is active high, not active low",
        "vsync lasts 3 lines, not 2 lines: it ends 1 line late");
  }

  @Test
  void aStuckSyncAndAGlitch() throws Exception {
    rig.bend("vsync", clock -> 1).set("hsync", FRAME + 2 * LINE + 5, 0);
    assertFindings(
        rig.compare(),
        "hsync is low at frame 1, line 2, dot 5 (19440 ns), where it should be high",
        "vsync stays high");
  }

  @Test
  void aShortFrame() throws Exception {
    rig.cut(FRAME, 3 * FRAME)
        .resample(IntStream.range(0, 2 * FRAME).filter(clock -> clock % FRAME < 17 * LINE));
    assertFindings(rig.compareSettled(), "17 lines a frame, not 18");
  }

  @Test
  void aLongLine() throws Exception {
    rig.resample(
        IntStream.range(0, 54 * 25)
            .map(clock -> clock / 25 * LINE + Math.min(clock % 25, LINE - 1)));
    assertFindings(rig.compare(), "25 clocks a line, not 24");
  }

  @Test
  void aDeThatIsTooWideAndTooTall() throws Exception {
    rig.bend("de", clock -> clock % LINE <= 16 && clock % FRAME / LINE <= 12 ? 1 : 0);
    assertFindings(
        rig.compare(), "17 active dots a line, not 16", "13 active lines a frame, not 12");
  }

  @Test
  void aHoleInDe() throws Exception {
    assertFindings(
        rig.set("de", 2 * FRAME + LINE + 3, 0).compare(),
        "de is low at frame 2, line 1, dot 3 (35680 ns), where it should be high; nothing after that was compared");
  }

  @Test
  void laggingColor() throws Exception {
    assertFindings(rig.delay(2, "red", "green", "blue").compare(), "color lags by 2 clocks");
  }

  @Test
  void laggingColorThatDeBlanks() throws Exception {
    rig.delay(3, "red", "green", "blue");
    Rig.COLORS.forEach(pin -> rig.bend(pin, clock -> rig.at(pin, clock) * rig.at("de", clock)));
    assertFindings(rig.compare(), "color lags by 3 clocks");
  }

  @Test
  void aDoubledFirstColumn() throws Exception {
    Rig.COLORS.forEach(
        pin ->
            rig.bend(
                pin,
                clock -> rig.at(pin, clock % LINE == 0 ? clock : clock - 1) * rig.at("de", clock)));
    assertFindings(
        rig.cut(FRAME, 3 * FRAME).compareSettled(),
        "color lags by 1 clock",
        "column 0 is shown twice, and the last column is lost: dot (1,0) of frame 0 is #102F31, not #FFFFFF");
  }

  @Test
  void zeroPaddedColor() throws Exception {
    rig.bend("red", clock -> rig.at("red", clock) & 0xF8)
        .bend("green", clock -> rig.at("green", clock) & 0xFC)
        .bend("blue", clock -> rig.at("blue", clock) & 0xF8);
    String white =
        "white reaches only #F8FCF8: the low bits are always 0; repeat the top bits in them";
    assertFindings(rig.compare(), white);
    assertFindings(rig.delay(1, "red", "green", "blue").compare(), "color lags by 1 clock", white);
  }

  @Test
  void miswiredColor() throws Exception {
    assertFindings(rig.compare("red=blue", "blue=red"), "red and blue are swapped");
    assertFindings(
        rig.compare("red=green", "green=blue", "blue=red"),
        "red shows green, green shows blue and blue shows red");
    assertFindings(
        rig.tint(value -> Integer.reverse(value) >>> 24).compare(),
        "each channel's bits are in reverse order");
  }

  @Test
  void oneWrongDotIsPlacedAndPictured() throws Exception {
    Comparison comparison = rig.set("red", FRAME + 1, 0).compare();
    assertFindings(
        comparison, "dot (1,0) of frame 1 is #00FFFF, not #FFFFFF; no other dot is wrong");
    assertEquals(FRAME + 1, comparison.findings().get(0).spot().modelClock());
    Comparison.Pictures pictures = comparison.pictures().get();
    assertEquals(
        List.of(1L, 0xFFFFFF, 0x00FFFF),
        List.of(pictures.frame(), pictures.model().rgb(1, 0), pictures.trace().rgb(1, 0)));
    assertEquals(
        1, IntStream.of(pictures.difference().pixels()).filter(rgb -> rgb == 0xFF00FF).count());
    assertNotEquals(0xFF00FF, pictures.difference().rgb(0, 0));
  }

  @Test
  void aShiftDoesNotHideAWrongDot() throws Exception {
    assertFindings(
        rig.set("red", FRAME + 1, 0).delay(1, "red", "green", "blue").compare(),
        "color lags by 1 clock",
        "apart from that, dot (1,0) of frame 1 is #00FFFF, not #FFFFFF; no other dot is wrong");
  }

  @Test
  void colorInBlanking() throws Exception {
    assertFindings(
        rig.set("blue", 20, 1).compare(),
        "color is not black outside de, in 1 clock; first #000001 at frame 0, line 0, dot 20 (840 ns)");
  }

  @Test
  void withoutDeAShiftStillShows() throws Exception {
    rig.drop("de").delay(-1, "hsync").delay(-LINE - 1, "vsync");
    assertFindings(rig.compare(), "color lags by 25 clocks");
  }

  @Test
  void aFasterClockIsOneFinding() throws Exception {
    rig.resample(IntStream.range(0, 6 * FRAME).map(clock -> clock / 2));
    assertFindings(
        rig.compare(), "each dot lasts 2 clocks; map clk to the pixel clock, or ce to its enable");
  }

  @Test
  void swappedSyncs() throws Exception {
    assertFindings(rig.compare("hsync=vsync", "vsync=hsync"), "hsync and vsync are swapped");
  }

  @Test
  void aPictureThatIsOneLineTooHigh() throws Exception {
    Rig.COLORS.forEach(
        pin ->
            rig.bend(pin, clock -> Math.max(1, rig.at(pin, clock + LINE)) * rig.at("de", clock)));
    assertFindings(rig.cut(FRAME, 3 * FRAME).compareSettled(), "color leads by 1 line");
  }

  @Test
  void aPictureThatIsOneLineLate() throws Exception {
    assertFindings(rig.delay(LINE, "red", "green", "blue").compare(), "color lags by 1 line");
  }

  @Test
  void aFixedPictureGetsAHint() throws Exception {
    assertNote(rig.cut(FRAME, 3 * FRAME).compare(), "--settled");
  }

  static void assertFindings(Comparison comparison, String... messages) {
    assertEquals(List.of(messages), comparison.findings().stream().map(Finding::message).toList());
    assertEquals(messages.length == 0, comparison.match());
  }

  static void assertNote(Comparison comparison, String part) {
    assertTrue(
        comparison.notes().stream().anyMatch(note -> note.contains(part)),
        comparison.notes().toString());
  }
}
