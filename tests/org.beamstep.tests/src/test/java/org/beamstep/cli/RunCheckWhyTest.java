package org.beamstep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.beamstep.base.Limits;
import org.beamstep.io.image.Png;
import org.beamstep.io.memory.MemoryImages;
import org.beamstep.sim.Sample;
import org.beamstep.testing.Cli;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class RunCheckWhyTest {
  @TempDir Path folder;
  private Path display;
  private Path script;

  @BeforeEach
  void writeConfiguration() throws IOException {
    display =
        Files.writeString(folder.resolve("my <a&b>.display"), Sample.display(Sample.TWO_WINDOWS));
    script = folder.resolve("my <a&b>.scan");
  }

  @Test
  void withoutAScriptItRunsInit() {
    assertEquals(73, Cli.run("run", display, "--json").json().get("written").getAsInt());
  }

  @Test
  void savesTheLastFrameAndTheBuffer() throws Exception {
    Path png = folder.resolve("new folder/out.png");
    Path dump = folder.resolve("out.hex");
    assertEquals(
        0,
        Cli.run("run", Repo.data("conformance/four-windows.display"), "--png", png, "--dump", dump)
            .status());
    assertEquals(0x11d80dd1, Png.read(png).crc());
    assertEquals(18, MemoryImages.read(dump, 8, 64)[3 * 8 + 4]);
  }

  @Test
  void aFailedExpectIsAFindingAndAFailedTestCase() throws Exception {
    Files.writeString(
        script,
        "init\nexpect pixel 0 0 1\nrepeat 2\n  expect pixel 0 0 1 // \"<\nfill 0 0 1 1 2\nend\nwait 9 frames\nexpect written 1\n");
    Path report = folder.resolve("report.xml");
    Cli run = Cli.run("run", display, "--frames", 2, "--junit", report);
    assertEquals(1, run.status());
    assertEquals(
        script + ":4:3: expected (0,0) to hold 1, but it holds 2 (clock 74)", run.err().strip());
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    assertEquals(
        List.of("my <a&b>.display", "3", "1", "1"),
        Stream.of("name", "tests", "failures", "skipped").map(suite::getAttribute).toList());
    assertEquals(
        "line 4: expect pixel 0 0 1",
        ((Element) suite.getElementsByTagName("failure").item(0).getParentNode())
            .getAttribute("name"));
  }

  @Test
  void oneUnwritableOutputLeavesAllAsTheyWere() throws IOException {
    Path png = Files.writeString(folder.resolve("out.png"), "earlier");
    for (Path bad : List.of(display.resolve("below a file"), display, folder, png)) {
      Cli run = Cli.run("run", display, "--png", png, "--dump", bad);
      assertEquals(2, run.status());
      assertTrue(run.err().startsWith(bad + ":1:1: cannot write: "), run.err());
      assertEquals("earlier", Files.readString(png));
      assertEquals(2, folder.toFile().list().length);
    }
  }

  @Test
  void checkListsWhatRunRefuses() throws IOException {
    Files.writeString(
        script,
        "init\nimage 0 0 missing.png\nfill 0 0 1 1 9\nimage 0 0 \"http://localhost/a.png\"\n");
    Cli check = Cli.run("check", display, "--json");
    assertEquals(1, check.status());
    assertEquals(
        Set.of(2, 3, 4),
        check.json().getAsJsonArray("problems").asList().stream()
            .map(each -> each.getAsJsonObject().get("line").getAsInt())
            .collect(Collectors.toSet()));
    Cli run = Cli.run("run", display);
    assertEquals(2, run.status());
    assertTrue(
        run.err().contains(script + ":2:11: the image \"missing.png\" is not there"), run.err());
    assertTrue(run.err().contains("is an address"), run.err());
  }

  @Test
  void aBrokenFontIsReportedWhereItIsNamed() throws IOException {
    Files.writeString(folder.resolve("font.hex"), "00 zq");
    Files.writeString(folder.resolve("cells.hex"), "01");
    Files.writeString(
        display,
        Sample.display(
            Sample.TIMING + "\n<font file='font.hex'/>\n<buffer contents='cells.hex'/>"));
    String out = Cli.run("check", display).out();
    assertTrue(
        out.matches(
            "(?s).*display:2:\\d+: error: cannot use the font: .*font.hex:1:4: .*display:3:\\d+: warning: init paints over.*"),
        out);
  }

  @Test
  void scriptsAboveALimitAreRefusedByName() throws IOException {
    Files.writeString(script, "repeat 2\n".repeat(65) + "end\n".repeat(65));
    assertRefused(":65:1: repeat nests deeper than the limit of 64", "check", display);
    try (RandomAccessFile file = new RandomAccessFile(script.toFile(), "rw")) {
      file.setLength(Limits.SCRIPT_BYTES + 1);
    }
    assertRefused("larger than the limit of 64 MB for a script", "run", display);
  }

  @Test
  void unusableCallsSayWhy() {
    assertRefused("cannot read: no such file", "run", folder.resolve("none.display"));
    assertRefused("cannot read: no such file", "check", display, "--script", script);
    assertRefused("this is a folder", "run", folder);
    assertRefused("this is a script", "run", script);
    assertRefused("--frames must be at least 1", "run", display, "--frames", 0);
    assertRefused("not a whole number", "run", display, "--frames", "many");
    assertRefused("--frames", "run", display, "--frame", 1);
    assertRefused("did you mean \"check\"?", "chek", display);
    assertRefused("Usage: beamstep");
    assertRefused("(8,0) is outside the buffer", "why", display, "--at", "8,0");
    assertRefused("--at takes a column and a row", "why", display, "--at", "1");
  }

  @Test
  void whyListsRefusedWritesAndEscapes() {
    List<JsonObject> history =
        Cli.run("why", Repo.data("conformance/xor-escape.display"), "--at", "2,0x2", "--json")
            .json()
            .getAsJsonArray("history")
            .asList()
            .stream()
            .map(each -> each.getAsJsonObject())
            .toList();
    assertEquals(
        List.of(
            "18 2 w0 0 0 init",
            "76 2 w1 0 5 init",
            "94 2 w2 5 9 init",
            "128 5 w2 9 11 escape",
            "132 7 w2 2 11 protected",
            "163 13 w0 2 3 written"),
        history.stream()
            .map(
                write ->
                    Stream.of("clock", "scriptLine", "window", "old", "data", "outcome")
                        .map(key -> write.get(key).getAsString())
                        .collect(Collectors.joining(" ")))
            .toList());
    assertTrue(
        Cli.run("why", Repo.data("conformance/four-windows.display"), "--at", "4,3")
            .out()
            .contains("protected: 18 is above MAX 11 and belongs to w3"));
  }

  @Test
  void theVersionIsTheBundles() throws IOException {
    String manifest =
        Files.readString(Repo.root().resolve("bundles/org.beamstep.cli/META-INF/MANIFEST.MF"));
    assertTrue(
        manifest.contains(
            "Bundle-Version: "
                + Cli.run("--version").out().strip().replace("Beamstep ", "")
                + ".qualifier"));
  }

  private static void assertRefused(String cause, Object... args) {
    Cli call = Cli.run(args);
    assertEquals(2, call.status(), call.err());
    assertTrue(call.err().contains(cause), call.err());
    assertEquals("", call.out());
  }
}
