package org.beamstep.sim.script;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beamstep.base.InputException;
import org.beamstep.base.Problem;
import org.beamstep.base.Progress;
import org.beamstep.sim.Program;
import org.beamstep.sim.Run;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.Sample;
import org.beamstep.testing.RandomPrograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
  private static final String DIRECT = Sample.TIMING + "<color mode='rgb565'/>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      flil 0 0 1 1 1|1:1: unknown command "flil"; did you mean "fill"?
      `# note`|1:1: unknown command "#"; a comment starts with //
      fill 0 0 1 1|1:13: CODE is missing; write fill X Y W H CODE
      fill 0 0 1 1 1 1|1:16: unexpected "1"
      fill 0,0 1 1 1|1:6: X must be a whole number, not "0,0"; part arguments with spaces
      fill 0 0 -1 1 1|1:10: W must be at least 0, not -1
      palette 256 #000000|1:9: INDEX must be at most 255
      palette 1 red|1:11: write the color as #RRGGBB
      palette drect|1:9: "drect" is not a number; did you mean "direct"?
      wait vblnak|1:6: "vblnak" is not a number; did you mean "vblank"?
      wait 3 secs|1:8: unknown unit "secs"
      alu nand|1:5: unknown ALU operation "nand"; did you mean "and"?
      text 0 0 hi|1:10: put the text in double quotes
      text 0 0 "hi|1:10: this quote is never closed
      text 0 0 "a\\n"|1:12: unknown escape
      text 0 0 "aé"|1:12: U+00E9 is not ASCII
      end|1:1: this end has no repeat
      init/repeat 2/init|2:1: this repeat is never closed
      repeat x/end|1:8: the count must be a whole number
      window tpo|1:8: no window is named "tpo"; did you mean "top"?
      move nobody 0 0|1:6: no window is named "nobody"; use one of desktop, top
      raise Top|1:7: no window is named "Top"; did you mean "top"?
      pixels 0 0 1 2 4|1:16: code 4 is beyond the range of window "desktop"; use 0..3
      text 0 0 "A"|1:10: code 65 is beyond the range
      range 0 256|1:7: 256 does not fit a cell of 8 bits
      mode rgb565|1:6: this needs 16-bit cells
      palette direct|1:9: this needs 16-bit cells
      temperature 30|1:13: this is a panel condition
      pen 8 0|1:5: (8,0) is outside the screen; use 0..7 and 0..7
      wait line 11|1:11: line 11 never comes
      expect pixel 0 8 0|1:14: (0,8) is outside the buffer
      expect pixel 0 0 256|1:18: 256 does not fit
      expect screen 9 0 #000000|1:15: (9,0) is outside the screen
      range 3 2|1:7: warning: MIN 3 is above MAX 2
      window top/alu xor/fill 0 0 1 1 1|3:1: warning: alu xor can leave the range 8..11 of window "top"
      repeat 2/fill 0 0 1 1 1/alu add/end|2:1: warning: alu add can leave the range 0..3
      """)
  void eachMistakeIsOneProblemWithItsPlace(String lines, String message) throws InputException {
    assertOnly(message, Sample.TWO_WINDOWS, lines.replace('/', '\n'));
  }

  @Test
  void mistakesThatNeedAnotherConfiguration() throws InputException {
    assertOnly("2:9: the mode is indexed here", DIRECT, "mode indexed\npalette direct");
    assertOnly(
        "1:6: this timing has no vertical blanking",
        "<timing pixelClockHz='1' hActive='8' vActive='8'/>",
        "wait vblank");
    String table =
        Sample.TIMING
            + "<window name='a' width='8' height='8' max='9'/><window name='b' width='1' height='1' min='10' max='19' translation='11 12'/>";
    assertOnly(
        "2:14: code 5 is beyond the translation table of window \"b\"",
        table,
        "repeat 2\nfill 0 0 1 1 5\nrepeat 1\nwindow b\nend\nend");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alu xor\nfill 0 0 8 8 3",
        "window top\nalu average\nfill 0 0 1 1 3\nalu or\npixels 0 0 1",
        "window top\nbypass on\nalu xor\nfill 0 0 1 1 1",
        "repeat 1\nfill 0 0 1 1 1\nalu add\nend",
        "repeat 0\nalu add\nend\nfill 0 0 1 1 1"
      })
  void whatCannotEscapeGivesNoWarning(String text) throws InputException {
    assertEquals(
        List.of(),
        ScriptChecker.check(ScriptParser.parse("s", text), Sample.spec(Sample.TWO_WINDOWS)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TEXT\t0x1  +2\u00A0“a//'\\\"” // c",
        "\r\n\rText 01 2 \"a//’\\\"\"//c\r\n",
        "text 1 2 „a//'\\\"“"
      })
  void readsALineAsPeopleTypeIt(String text) {
    Script script = ScriptParser.parse("s", text);
    assertEquals(List.of(), script.problems());
    Command.Pixels pixels = (Command.Pixels) script.statements().get(0).command();
    assertEquals(List.of(1, 2), List.of(pixels.x(), pixels.y()));
    assertArrayEquals("a//'\"".chars().toArray(), pixels.codes());
  }

  @Test
  void namesAndPathsMayHaveSpaces() {
    String name = "my \"big\" \\ window";
    Script script =
        ScriptParser.parse(
            "s",
            "window "
                + Lexer.asWord(name)
                + "\nimage 0 0 my logo é.png // x\nimage 0 0 \"art\\logo.png\"");
    assertEquals(
        List.of(
            new Setting.Window(name),
            new Command.Image(0, 0, "my logo é.png"),
            new Command.Image(0, 0, "art\\logo.png")),
        script.statements().stream().map(Statement::command).toList());
  }

  @Property(tries = 1500, seed = "1")
  void aMutatedScriptIsRefusedWithAPlaceOrRuns(@ForAll long seed) {
    Program original = RandomPrograms.of(seed % 40);
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            original.script().statements().stream()
                .map(original.script()::text)
                .filter(line -> !line.startsWith("image"))
                .collect(Collectors.joining("\n")));
    String[] pieces = {
      "\"",
      "\\",
      "//",
      "\n",
      "\r",
      " ",
      "-",
      "0x",
      "9",
      "2147483647",
      "\nend\n",
      "\nrepeat 99999999999\n",
      "\0",
      "“",
      "\uD800"
    };
    for (int i = random.nextInt(1, 3); i > 0; i--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(2), pieces[random.nextInt(pieces.length)]);
    }
    Script script = ScriptParser.parse("s", text.toString());
    List<Problem> problems = ScriptChecker.check(script, original.spec());
    problems.forEach(
        problem ->
            assertTrue(
                problem.place().line() <= text.toString().lines().count(), problem::toString));
    if (problems.stream().noneMatch(Problem::isError)) {
      assertEquals(
          12,
          Run.of(new Program(original.spec(), script), new RunLength(12), Progress.NONE)
              .frameCrcs()
              .length);
    }
  }

  private static void assertOnly(String message, String elements, String text)
      throws InputException {
    List<Problem> problems =
        ScriptChecker.check(ScriptParser.parse("s", text), Sample.spec(elements));
    assertEquals(1, problems.size(), problems.toString());
    assertTrue(problems.get(0).toString().startsWith("s:" + message), problems.toString());
  }
}
