package org.beamstep.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.beamstep.testing.Cli;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's page on checking RTL, in Icarus. */
class ManualTest {
  @TempDir Path folder;

  @Test
  void theTestbenchGivesThePrintedDiagnosisAndMatchesOnceMended() throws Exception {
    String page = Files.readString(Repo.root().resolve("docs/checking-rtl.md"));
    String display =
        Files.writeString(folder.resolve("box.display"), block(page, "```xml")).toString();
    String trace = folder.resolve("box.vcd").toString();
    String design = block(page, "```verilog");

    simulate(design);
    assertEquals(block(page, "$ beamstep measure"), Cli.run("measure", trace).out());
    assertEquals(
        block(page, "$ beamstep compare"), Cli.run("compare", display, trace, "--settled").out());

    simulate(design.replace("x <= 752", "x < 752").replace("color <=", "color ="));
    var mended = Cli.run("compare", display, trace, "--settled");
    assertTrue(mended.out().startsWith("Match: 2 whole frames"), mended.out());
  }

  /** From the line after the opening to the end of its code block. */
  private static String block(String page, String opening) {
    int start = page.indexOf('\n', page.indexOf(opening)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  private void simulate(String design) throws Exception {
    Files.writeString(folder.resolve("tb.v"), design);
    RecordTest.run(folder, "iverilog", "-g2012", "-o", "sim", "tb.v");
    RecordTest.run(folder, "vvp", "sim");
  }
}
