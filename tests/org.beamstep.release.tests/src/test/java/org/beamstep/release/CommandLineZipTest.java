package org.beamstep.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineZipTest {
  private static final Map<String, String> ASCII = Map.of("LC_ALL", "C", "LANG", "C");

  @TempDir private static Path folder;
  private static Path command;

  @BeforeAll
  static void unzip() throws Exception {
    Finished.run(folder, Map.of(), "unzip", "-q", Built.COMMAND_LINE_ZIP, "-d", "my tools")
        .succeeded();
    command =
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/beamstep/bin/beamstep"));
  }

  @Test
  void runsFilesWithAccentsInAnAsciiLocale() throws Exception {
    Files.copy(Built.conformance("shapes.display"), folder.resolve("\u00e9cran 1.display"));
    Files.copy(Built.conformance("shapes.scan"), folder.resolve("\u00e9cran 1.scan"));
    Finished.run(folder, ASCII, command, "run", "\u00e9cran 1.display", "--json")
        .printedSummaryOf("shapes");
  }

  @Test
  void takesJavaOptionsFromBothVariables() throws Exception {
    Map<String, String> options =
        Map.of(
            "JAVA_TOOL_OPTIONS",
            "-XX:+UseParallelGC",
            "BEAMSTEP_JAVA_OPTS",
            "-Xmx64m -XX:+PrintCommandLineFlags");
    String out =
        Finished.run(folder, options, command, "run", Built.conformance("shapes.display"))
            .succeeded()
            .out();
    assertTrue(out.contains("MaxHeapSize=" + (64 << 20)) && out.contains("+UseParallelGC"), out);
  }

  @Test
  void loadsItsClassesFromTheArchiveThatItMade() throws Exception {
    // Java 17 archives only its own classes if the jar's path has a space or an accent.
    Finished.run(folder, Map.of(), "unzip", "-q", Built.COMMAND_LINE_ZIP).succeeded();
    String out =
        Finished.run(
                folder,
                Map.of("BEAMSTEP_JAVA_OPTS", "-Xlog:class+load"),
                folder.resolve("beamstep/bin/beamstep"),
                "run",
                Built.conformance("shapes.display"))
            .succeeded()
            .out();
    assertTrue(out.contains("org.beamstep.sim.Machine source: shared objects file"));
  }

  @Test
  void reportsABadFileWithItsPlaceAndStatus() throws Exception {
    Files.writeString(folder.resolve("bad.display"), "<oops");
    Finished run = Finished.run(folder, Map.of(), command, "run", "bad.display");
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith("bad.display:1:"), run.err());
    assertEquals("", run.out());
  }

  /** Each of these needs a library or a resource that merging the jars could lose. */
  @Test
  void holdsWhatEveryCommandNeeds() throws Exception {
    Path display = Built.conformance("four-windows.display");
    Finished.run(folder, Map.of(), command, "import", "--mode", "800x600@60", "-o", "svga.display")
        .succeeded();
    Finished.run(folder, Map.of(), command, "check", "svga.display", "--json").succeeded();
    Finished.run(folder, Map.of(), command, "export", display, "--verilog", "rtl").succeeded();
    Finished.run(folder, Map.of(), command, "run", display, "--vcd", "run.vcd", "--png", "run.png")
        .succeeded();
    Finished.run(folder, Map.of(), "xz", "run.vcd").succeeded();
    Finished.run(folder, Map.of(), command, "compare", display, "run.vcd.xz").succeeded();
  }
}
