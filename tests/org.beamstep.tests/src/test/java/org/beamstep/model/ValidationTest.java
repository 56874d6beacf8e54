package org.beamstep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Shape;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.model.validation.DisplayValidator;
import org.beamstep.model.validation.Finding;
import org.beamstep.model.validation.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ValidationTest {
  private static final String T = Displays.TIMING;
  private static final String DESKTOP = "<window name='a' width='16' height='12' max='3'/>";
  private static final String REGION = "<region name='r' width='16' height='12'/>";

  /** The faulty element is on the body's last line. */
  private record Case(Rule rule, String body, String says) {}

  private static final String MEMORY = T + "<buffer><memory name='m' width='20' height='12'>";
  private static final String WINDOW = T + DESKTOP + "\n<window name='b' width='4' height='4' ";

  static List<Case> cases() {
    return Stream.concat(rasterCases().stream(), layoutCases().stream()).toList();
  }

  private static List<Case> rasterCases() {
    return List.of(
        new Case(Rule.ABOVE_LIMIT, T + "<buffer lanes='65'/>", "limit of 64 lanes"),
        new Case(Rule.ABOVE_LIMIT, T.replace("hSync='2'", "hSync='2147483647'"), "limit of 16384"),
        new Case(Rule.NO_CLOCK, T.replace("pixelClockHz='1000'", ""), "times assume 14040"),
        new Case(Rule.OUT_OF_RANGE, T.replace("'1000'", "'-1'"), "dot clock in hertz"),
        new Case(Rule.OUT_OF_RANGE, T.replace("/>", " cellWidth='0'/>"), "cellWidth is 0"),
        new Case(Rule.OUT_OF_RANGE, T.replace("/>", " vBack='-1'/>"), "0 or more"),
        new Case(Rule.OUT_OF_RANGE, T + "<panel/>", "refreshLines is 0"),
        new Case(
            Rule.OUT_OF_RANGE, T + "<panel refreshLines='1' fifoDepth='0'/>", "fifoDepth is 0"),
        new Case(
            Rule.OUT_OF_RANGE,
            T + "<panel refreshLines='1'>\n<ratio/></panel>",
            "refreshLines is 0"),
        new Case(
            Rule.OUT_OF_RANGE, T + "<color><entry index='256' rgb='#000000'/></color>", "0 to 255"),
        new Case(
            Rule.OUT_OF_RANGE, T + "<font file='pattern-8x12.hex' foreground='300'/>", "0 to 255"),
        new Case(Rule.OUT_OF_RANGE, WINDOW + "min='4' max='256'/>", "max of window \"b\" is 256"),
        new Case(Rule.NOT_WHOLE_CELLS, T.replace("/>", " cellWidth='4'/>"), "the line total is 18"),
        new Case(
            Rule.NOT_WHOLE_CELLS,
            T.replace("/>", " cellWidth='3' hBack='1'/>").replace("hSync='2'", "hSync='5'"),
            "hActive is 16"),
        new Case(Rule.NOT_WHOLE_CELLS, T.replace("/>", " cellHeight='5'/>"), "make vActive 15"),
        new Case(Rule.BUFFER_BELOW_VIEWPORT, T + "<buffer height='11'/>", "viewport's 12"),
        new Case(
            Rule.NO_BLANKING,
            T.replaceAll(" .Sync='.'", "") + "<buffer singlePort='true'/>",
            "no blanking"),
        new Case(
            Rule.NO_BLANKING,
            T.replace("hSync='2'", "") + "<panel refreshLines='1'/><buffer singlePort='true'/>",
            "every period"),
        new Case(Rule.MISSING_FILE, T + "<font file='gone.hex'/>", "\"gone.hex\" is missing"),
        new Case(Rule.MISSING_FILE, T + "<font/>", "no font file"),
        new Case(
            Rule.MISSING_FILE, T + "<font file='https://example.invalid/a.hex'/>", "is an address"),
        new Case(Rule.MISSING_FILE, T + "<buffer contents='gone.hex'/>", "memory image"),
        new Case(Rule.NO_NAME, T + DESKTOP.replace("name='a'", ""), "no name"),
        new Case(
            Rule.DUPLICATE_NAME,
            WINDOW.replace("'b'", "'a'") + "min='4' max='4'/>",
            "already a window \"a\""),
        new Case(
            Rule.DUPLICATE_NAME,
            MEMORY + REGION + "</memory>\n<memory name='m' width='1' height='1'/></buffer>",
            "memory \"m\""));
  }

  private static List<Case> layoutCases() {
    return List.of(
        new Case(
            Rule.REGION_LEAVES_SCREEN,
            MEMORY + REGION.replace("16", "17") + "</memory></buffer>",
            "16 x 12 virtual screen"),
        new Case(
            Rule.REGION_LEAVES_MEMORY,
            MEMORY + REGION.replace("/>", " memoryX='2147483647'/>") + "</memory></buffer>",
            "leaves memory \"m\""),
        new Case(
            Rule.REGIONS_OVERLAP,
            MEMORY
                + REGION
                + "\n<region name='s' width='2' height='2' memoryX='15'/></memory></buffer>",
            "at 15,0"),
        new Case(
            Rule.VIEWPORT_UNCOVERED,
            MEMORY.replace("<buffer", "<buffer width='18'") + REGION + "</memory></buffer>",
            "position 1,0"),
        new Case(Rule.DAC_BITS, T + "<color dacBits='7'/>", "6 or 8"),
        new Case(Rule.BAD_COLOR, T + "<color><entry rgb='red'/></color>", "#RRGGBB"),
        new Case(
            Rule.DUPLICATE_ENTRY,
            T + "<color><entry rgb='#000000'/>\n<entry rgb='#000001'/></color>",
            "entry 0"),
        new Case(
            Rule.FONT_NEEDS_INDEXED,
            T + "<color mode='rgb565'/>\n<font file='pattern-8x12.hex'/>",
            "not rgb565"),
        new Case(Rule.EMPTY_RANGE, WINDOW + "min='9' max='8'/>", "9..8"),
        new Case(
            Rule.RANGES_OVERLAP, WINDOW + "min='3' max='8'/>", "overlaps 0..3 of window \"a\""),
        new Case(
            Rule.TRANSLATION_OUTSIDE_RANGE,
            WINDOW + "min='4' max='8' translation='4 9'/>",
            "code 1 as 9"),
        new Case(
            Rule.BACKGROUND_OUTSIDE_RANGE, WINDOW + "min='4' max='8' background='5'/>", "0 to 4"),
        new Case(
            Rule.BACKGROUND_OUTSIDE_RANGE,
            WINDOW + "min='4' max='8' translation='5 6' background='2'/>",
            "its translation"),
        new Case(
            Rule.BAD_POLYGON,
            WINDOW + "min='4' max='8' shape='polygon' points='0 0 1 1 2'/>",
            "5 numbers"),
        new Case(
            Rule.WINDOW_HIDDEN, WINDOW + "min='4' max='8' x='16'/>", "outside the virtual screen"),
        new Case(
            Rule.WINDOW_HIDDEN,
            T + "\n<window name='b' width='4' height='4' min='4' max='8'/>" + DESKTOP,
            "fully hidden"),
        new Case(Rule.LOCATION_UNCOVERED, T + DESKTOP.replace("12", "11"), "location 0,11"),
        new Case(
            Rule.RATIO_NEVER_MATCHES,
            T
                + "<panel refreshLines='1' thresholdsA='5'><ratio flag='2' refreshLines='1'/></panel>",
            "flags 0 to 1"),
        new Case(Rule.NO_TIMING, "", "no timing"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aFaultIsFoundPlacedAndMendedByEachOfItsFixes(Case fault) {
    ParsedDisplay parsed = Displays.parse(fault.body());
    assertEquals(List.of(), parsed.syntax());
    assertEquals(List.of(fault.rule()), Displays.rules(parsed.adapter()));
    Finding finding = parsed.findings().get(0);
    assertTrue(finding.message().contains(fault.says()), finding.message());
    assertEquals(1 + fault.body().lines().count(), finding.place().line());
    assertFalse(finding.fixes().isEmpty());
    for (int fix = 0; fix < finding.fixes().size(); fix++) {
      ParsedDisplay fresh = Displays.parse(fault.body());
      fresh.findings().get(0).fixes().get(fix).apply();
      assertEquals(List.of(), Displays.rules(fresh.adapter()));
    }
  }

  @Test
  void everyRuleHasACase() {
    assertEquals(
        EnumSet.allOf(Rule.class), cases().stream().map(Case::rule).collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @MethodSource("org.beamstep.model.Displays#conformanceFiles")
  void conformanceFilesHaveNoProblems(Path file) throws Exception {
    assertEquals(List.of(), DisplayFiles.read(file).problems());
  }

  @Test
  void visibilityAgreesWithPaintingEveryLocation() {
    Random random = new Random(3);
    for (int round = 0; round < 500; round++) {
      Adapter adapter = Displays.adapter("");
      for (int count = 1 + random.nextInt(6); count > 0; count--) {
        WindowOps.create(
            adapter,
            new Rect(
                random.nextInt(14) - 8,
                random.nextInt(12) - 8,
                1 + random.nextInt(30),
                1 + random.nextInt(30)),
            Shape.get(random.nextInt(3)));
      }
      Set<Integer> owners = new HashSet<>();
      List<WindowSpec> windows = Specs.of(adapter).windows();
      for (int at = 0; at < 16 * 12; at++) {
        int top = windows.size() - 1;
        while (top >= 0 && !windows.get(top).covers(at % 16, at / 16)) {
          top--;
        }
        owners.add(top);
      }
      List<Finding> findings = DisplayValidator.validate(adapter);
      assertEquals(owners.contains(-1), Displays.rules(adapter).contains(Rule.LOCATION_UNCOVERED));
      assertEquals(
          IntStream.range(0, windows.size())
              .filter(i -> !owners.contains(i))
              .mapToObj(adapter.getWindows()::get)
              .toList(),
          findings.stream()
              .filter(finding -> finding.rule() == Rule.WINDOW_HIDDEN)
              .map(Finding::element)
              .toList());
    }
  }
}
