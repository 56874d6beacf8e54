package org.beamstep.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.beamstep.base.LimitException;
import org.beamstep.base.Limits;
import org.beamstep.base.Problem;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.ContentKind;
import org.beamstep.model.display.MissingBits;
import org.beamstep.model.display.SwitchPosition;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.model.spec.MemorySpec;
import org.beamstep.model.spec.PanelSpec;
import org.beamstep.model.spec.RatioSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.model.validation.QuickFix;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
  @TempDir Path folder;

  @Test
  void defaultsAreResolved() throws Exception {
    AdapterSpec spec =
        Specs.of(Displays.adapter("<panel refreshLines='1'><ratio refreshLines='2'/></panel>"));
    assertEquals(
        new BufferSpec(16, 12, 1, false, List.of(MemorySpec.whole(16, 12)), null), spec.buffer());
    assertEquals(List.of(WindowSpec.screen(new Rect(0, 0, 16, 12), 255)), spec.windows());
    assertEquals(
        new ColorSpec(ColorMode.INDEXED, 8, MissingBits.UNIFORM, 0, Map.of()), spec.color());
    assertEquals(
        new PanelSpec(
            1,
            0,
            false,
            12,
            25,
            ContentKind.TEXT,
            SwitchPosition.A,
            List.of(),
            List.of(),
            List.of(new RatioSpec(null, null, 2, 0))),
        spec.panel());
  }

  @Test
  void listsKeepRepeatedValues() throws Exception {
    AdapterSpec spec = Specs.of(DisplayFiles.load(Repo.data("conformance/shapes.display")));
    assertEquals(List.of(19, 0, 31, 36, 0, 13, 38, 13, 7, 36), spec.windows().get(2).points());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void everyEncodingReadsAndSavesAlike(String charset, boolean mark) throws Exception {
    String text =
        Displays.conformanceText("shapes")
            .replace("\"shapes\"", "\"caf\u00E9 \u20AC\"")
            .replace("\n", "\r\n");
    byte[] bytes = ((mark ? "\uFEFF" : "") + text).getBytes(charset);
    Adapter adapter = DisplayFiles.load(Files.write(folder.resolve("a b.display"), bytes));
    assertEquals("caf\u00E9 \u20AC", adapter.getName());
    assertArrayEquals(bytes, DisplayFiles.toBytes(adapter));
    adapter.setName("\u753B\u9762");
    assertEquals(
        "\u753B\u9762",
        DisplayFiles.parse(DisplayFiles.toBytes(adapter), Displays.FILE).valid().getName());
  }

  @Test
  void aDeclaredCodePageIsHonored() throws Exception {
    String text =
        Displays.conformanceText("shapes")
            .replace("\"shapes\"", "\"\u753B\u9762\"")
            .replace("UTF-8", "Shift_JIS");
    assertEquals(
        "\u753B\u9762",
        DisplayFiles.parse(text.getBytes("Shift_JIS"), Displays.FILE).valid().getName());
  }

  static Stream<UnaryOperator<String>> typings() {
    return Stream.of(
        text -> text.replaceAll("\"([^\"]*)\"", "\u201C$1\u201D"),
        text -> text.replaceAll("\"([^\"]*)\"", "\u2018$1\u2019"),
        text -> text.replaceAll("\"([^\"]*)\"", "\"$1\u201D"),
        text -> text.replace('"', '\''),
        text -> "\n\n" + text.replace(" ", "\t").replace("\n", "\r\r"),
        text -> text.replace(" ", "\u00A0"),
        text -> text.replace("\"32\"", "\" 0x20 \"").replace("10 30 45", "0XA, 30,45"),
        text ->
            text.replace("panel ", "PANEL ")
                .replace("hActive", "HACTIVE")
                .replace("photo", "Photo")
                .replace("true", "TRUE")
                .replace("\"A\"", "\"a\""),
        text ->
            text.replace(
                "<timing", "<!-- <x> -->\n<timing xsi:schemaLocation='urn:x other.ecore'"));
  }

  @ParameterizedTest
  @MethodSource("typings")
  void filesAsPeopleTypeThemGiveTheSameAdapter(UnaryOperator<String> typing) throws Exception {
    String text = Displays.conformanceText("panel-adaptive");
    assertEquals(
        Specs.of(DisplayFiles.parse(text, Displays.FILE).valid()),
        Specs.of(DisplayFiles.parse(typing.apply(text), Displays.FILE).valid()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <buffer lnaes='2'/>            | 3:9  | did you mean "lanes"?
      <bufer/>                       | 3:1  | did you mean "buffer"?
      <color mode='rgb556'/>         | 3:8  | did you mean "rgb565"?
      <buffer singlePort='maybe'/>   | 3:9  | use one of true, false
      <buffer lanes='2.5'/>          | 3:9  | not a whole number
      <buffer lanes='4294967297'/>   | 3:9  | beyond the limit
      <buffer lanes='1' LANES='2'/>  | 3:19 | given twice
      <buffer/><buffer/>             | 3:10 | a second buffer
      <buffer href='other.display'/> | 3:9  | unknown attribute "href"
      <buffer lanes=2/>              | 3:9  | needs a value in quotes
      <buffer lanes='2/>             | 3:9  | add its closing quote
      <buffer lanes='2'              | 3:1  | does not end
      <buffer>                       | 4:1  | "buffer" of line 3 is still open
      <buffer>8</buffer>             | 3:9  | stray text
      <buffer description='a & b'/>  | 3:9  | write it as &amp;
      <buffer description='&x;'/>    | 3:9  | no entity
      <!-- open                      | 3:1  | close it with -->
      """)
  void aFaultHasItsPlaceAndAWayOut(String element, String place, String message) {
    List<Problem> problems = Displays.parse(Displays.TIMING + "\n" + element).problems();
    assertEquals(1, problems.size(), problems::toString);
    assertEquals(Displays.FILE + ":" + place, problems.get(0).place().toString());
    assertTrue(problems.get(0).message().contains(message), problems::toString);
  }

  @Test
  void aMisspeltAttributeHasNoFollowUpErrors() {
    assertEquals(1, Displays.parse(Displays.TIMING.replace("hActive", "hActiv")).problems().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "init",
        "<html/>",
        "<display:Adapter xmlns:display='urn:beamstep:display:2'/>",
        "<Adapter/><Adapter/>"
      })
  void otherFilesGiveNoModel(String text) {
    ParsedDisplay parsed = DisplayFiles.parse(text, Displays.FILE);
    assertNull(parsed.adapter());
    assertEquals(1, parsed.problems().size());
  }

  static Stream<Arguments> aboveLimits() {
    String window = "<window name='w' width='1' height='1'/>";
    return Stream.of(
        Arguments.of(
            "<!DOCTYPE a [<!ENTITY x SYSTEM 'other.txt'>]>" + Displays.text(Displays.TIMING),
            "DTD"),
        Arguments.of(Displays.text(Displays.TIMING.replace("16", "8193")), "8192"),
        Arguments.of(
            Displays.text(Displays.TIMING + "<buffer width='65536' height='65536'/>"), "64 Mi"),
        Arguments.of(
            Displays.text(
                Displays.TIMING + "<buffer><memory width='65536' height='65536'/></buffer>"),
            "64 Mi"),
        Arguments.of(Displays.text(Displays.TIMING + "<buffer lanes='65'/>"), "64 lanes"),
        Arguments.of(Displays.text(Displays.TIMING + window.repeat(257)), "256 windows"),
        Arguments.of(Displays.text(Displays.TIMING + window.repeat(20_000)), "256 windows"),
        Arguments.of(
            Displays.text(Displays.TIMING + "<color>" + "<entry/>".repeat(20_000) + "</color>"),
            "elements"),
        Arguments.of(
            Displays.text(Displays.TIMING + " ".repeat(Limits.CONFIGURATION_BYTES)), "16 MB"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("aboveLimits")
  void aLimitIsRefusedByName(String text, String limit) throws Exception {
    Path file = Files.writeString(folder.resolve("large.display"), text);
    String message = assertThrows(LimitException.class, () -> DisplayFiles.read(file)).getMessage();
    assertTrue(message.contains(limit), message);
  }

  @Test
  void deepNestingNeedsNoStack() {
    assertEquals(
        1,
        Displays.parse(Displays.TIMING + "<a>".repeat(200_000) + "</a>".repeat(200_000))
            .problems()
            .size());
  }

  @Test
  void mutatedFilesGiveProblemsOrAModelThatSavesAsItWasRead() throws Exception {
    Random random = new Random(7);
    List<String> pieces =
        List.of(
            "<",
            ">",
            "/",
            "\"",
            "'",
            "\u201D",
            "&",
            "&#x110000;",
            "-",
            "0",
            "2147483647",
            "<!--",
            "-->",
            "=",
            " ",
            "\n",
            "</color>",
            "<window/>",
            "\0");
    int models = 0;
    for (Path file : Displays.conformanceFiles()) {
      for (int round = 0; round < 300; round++) {
        StringBuilder text = new StringBuilder(Files.readString(file));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
          int at = random.nextInt(text.length());
          text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
        }
        ParsedDisplay parsed = DisplayFiles.parse(text.toString(), file);
        if (parsed.adapter() == null) {
          assertFalse(parsed.problems().isEmpty());
        } else {
          models++;
          assertEquals(text.toString(), DisplayFiles.toText(parsed.adapter()));
          parsed.findings().stream()
              .flatMap(finding -> finding.fixes().stream())
              .findFirst()
              .ifPresent(QuickFix::apply);
        }
      }
    }
    assertTrue(models > 100);
  }
}
