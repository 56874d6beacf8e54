package org.beamstep.verilog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beamstep.io.load.Programs;
import org.beamstep.sim.RunLength;
import org.beamstep.testing.RandomPrograms;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exported design, run in Icarus, against the simulator. */
class CosimulationTest {
  private static final int SEEDS = Integer.getInteger("beamstep.verilog.seeds", 60);

  @TempDir Path folder;

  static List<String> conformanceCases() throws IOException {
    try (Stream<Path> files = Files.list(Repo.data("conformance"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".display"))
          .sorted()
          .toList();
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @MethodSource("conformanceCases")
  void conformanceCase(String name) throws Exception {
    Bench bench = Bench.export(Programs.load(Repo.data("conformance/" + name), null), folder);
    bench.assertAgrees();
    bench.assertLintsClean();
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void randomMix(long seed) throws Exception {
    Bench bench = Bench.export(RandomPrograms.of(seed), folder);
    bench.assertAgrees();
    bench.assertLintsClean();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9})
  void frameCountCutsOrProlongsTheScript(int frames) throws Exception {
    Path display = Repo.data("conformance/panel.display");
    Bench.export(Programs.load(display, null), new RunLength(frames), folder).assertAgrees();
  }

  @Test
  void endlessWaitEndsWithTheRun() throws Exception {
    String timing = "<timing pixelClockHz='1' hActive='4' hSync='1' vActive='2' vSync='1'/>";
    String script = "init\nwait 0x7FFFFFFFFFFFFFFF frames\nfill 0 0 1 1 1";
    Bench.export(Bench.program(folder, timing, script), new RunLength(3), folder).assertAgrees();
  }

  /** Each mode shows words that reach every palette address and every multiplexer input. */
  @ParameterizedTest
  @CsvSource({"6,uniform", "6,gamma", "6,constant", "8,uniform", "8,gamma", "8,constant"})
  void directColor(int dacBits, String missingBits) throws Exception {
    StringBuilder script = new StringBuilder();
    for (int y = 0; y < 32; y++) {
      int top = y << 11;
      script.append(
          IntStream.range(0, 128)
              .mapToObj(x -> " " + (top | (x & 31) | (x >> 5) << 8 | x * top / 2048 % 8 << 5))
              .collect(Collectors.joining("", "pixels 0 " + y, "\n")));
    }
    for (String mode : List.of("grb664", "rgb565", "rgb664")) {
      script.append("wait frame\nwait 1 frame\nmode " + mode + "\npalette direct\n");
    }
    String elements =
        """
        <timing pixelClockHz='1000' hActive='128' hSync='1' vActive='32' vSync='1'/>
        <buffer lanes='2'/>
        <color mode='grb655' dacBits='%d' missingBits='%s' constant='13'>
          <entry index='3' rgb='#123456'/>
        </color>"""
            .formatted(dacBits, missingBits);
    Bench bench = Bench.export(Bench.program(folder, elements, script.toString()), folder);
    bench.assertAgrees();
    bench.assertLintsClean();
  }

  /** Sizes at which a bus has one bit, or two events share a clock. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "hActive='1' vActive='1'/>",
        "hActive='2' vActive='3'/><font file='font.hex'/>",
        "hActive='9' vActive='34' cellWidth='9' cellHeight='17'/><font file='font.hex'/><panel refreshLines='2'/>",
        "hActive='2' vActive='4'/><panel refreshLines='1'><ratio refreshLines='2' rewriteLines='3'/></panel>",
        "hActive='1' vActive='8192'/><panel refreshLines='1' rewriteLines='1' temperature='-2147483647'"
            + " thresholdsA='-2147483647 2147483647'><ratio flag='1' refreshLines='3'/></panel>",
        "hActive='1' vActive='1'/><buffer lanes='64'/><panel refreshLines='1'/>",
        "hActive='1' hSync='1' vActive='1' vSync='1'/><buffer width='2' height='2'/>",
        "hActive='4' vActive='4' cellWidth='4' cellHeight='4' vBack='9'/>",
        "hActive='1' vActive='8'/><buffer height='16'/><panel refreshLines='1' rewriteLines='9'/>",
        "hActive='2' vActive='200' cellHeight='100'/><panel refreshLines='9' rewriteLines='99' fifoDepth='70'/>",
        "hActive='2' vActive='2'/><buffer><memory name='empty' width='1' height='1'/>"
            + "<memory name='m' width='9' height='9'><region name='small' width='1' height='1'/>"
            + "<region name='r' width='2' height='2' memoryX='7' memoryY='7'/></memory></buffer>"
      })
  void cornerCase(String rest) throws Exception {
    String script =
        """
        palette 1 #FFFFFF
        fill 0 0 9 9 1
        scroll by 2147483647 2147483647
        pen 0 0
        wait 2 frames
        fill 0 0 1 1 0
        scroll by -2147483648 -1
        """;
    Files.writeString(folder.resolve("font.hex"), "81 c3 5a ".repeat(17));
    String elements = "<timing pixelClockHz='100000000000' " + rest;
    Bench bench = Bench.export(Bench.program(folder, elements, script), folder);
    bench.assertAgrees();
    bench.assertLintsClean();
  }
}
