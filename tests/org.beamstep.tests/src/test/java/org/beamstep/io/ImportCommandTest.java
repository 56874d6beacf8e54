package org.beamstep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.io.image.Png;
import org.beamstep.io.load.Checked;
import org.beamstep.io.load.Programs;
import org.beamstep.io.modes.ModeNames;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.testing.Cli;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
  private static final String TINY = "1 4 5 6 7 2 3 4 5 -hsync -vsync";

  @TempDir Path folder;
  private Path display;

  @BeforeEach
  void name() {
    display = folder.resolve("caf\u00e9 & <b>.display");
  }

  @Test
  void eachSourceGivesAConfigurationThatChecksClean() throws Exception {
    Path edid = Files.write(folder.resolve("edid"), Samples.edid(0x1E, 0));
    TimingSpec hd = ModeNames.find("1080p", Samples.PLACE).timing();
    assertEquals(hd, imported("--mode", "VIC 16").timing());
    assertEquals(hd, imported("--modeline", Samples.XRANDR).timing());
    assertEquals(hd, imported("--edid", edid).timing());
    TimingSpec mda =
        imported(
                "--crtc",
                "97,80,82,15,25,6,25,25,2,13",
                "--clock",
                "16.257MHz",
                "--cell-width",
                9,
                "--variant",
                "mc6845")
            .timing();
    assertEquals(
        new TimingSpec(16_257_000, 720, 18, 135, 9, 350, 0, 16, 4, true, true, 9, 14), mda);
  }

  @Test
  void anExistingFileIsKeptUnlessItIsTheSameOrForced() throws Exception {
    imported("--mode", "vga");
    String before = Files.readString(display);
    assertEquals(0, Cli.run("import", "--mode", "vga", "-o", display).status());
    Cli refused = Cli.run("import", "--mode", "svga", "-o", display);
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("--into"), refused.err());
    assertEquals(before, Files.readString(display));
    assertEquals(800, imported("--mode", "svga").timing().hActive());
  }

  @Test
  void intoChangesOnlyTheImportedParts() throws Exception {
    String before =
        Files.readString(Repo.example("tutorial.display"))
            .replace("  <color>", "  <!-- mine -->\n  <color>");
    Files.writeString(display, before);
    Path palette = Files.writeString(folder.resolve("a.hex"), "@1 000000 @80 000000");
    assertEquals(
        0,
        Cli.run("import", "--mode", "DMT 0x04", "--palette", palette, "--into", display).status());
    assertEquals(before.replace("#1F3B59", "#000000"), Files.readString(display));
  }

  @Test
  void contentsAreShownAndNotPaintedOver() throws Exception {
    Path image =
        Files.writeString(
            Files.createDirectory(folder.resolve("rom s")).resolve("a.coe"), Samples.COE);
    Path palette = Files.writeString(folder.resolve("a.gpl"), Samples.GPL);
    assertEquals(
        "rom s/a.coe",
        imported("--modeline", TINY, "--contents", image, "--palette", palette)
            .buffer()
            .contents());
    Path png = folder.resolve("a.png");
    Path dump = folder.resolve("dump.hex");
    assertEquals(0, Cli.run("run", display, "--png", png, "--dump", dump).status());
    assertEquals("01 02 00 00 fe 00 ff 00 ", Files.readString(dump).replace('\n', ' '));
    assertEquals(0x010203, Png.read(png).rgb(0, 0));
  }

  @Test
  void contentsAreFoundFromAFolderThatIsNewOrLinked() throws Exception {
    Path image = Files.writeString(folder.resolve("a.hex"), "1");
    Path link =
        Files.createSymbolicLink(
            folder.resolve("link"), Files.createDirectories(folder.resolve("x/y")));
    display = link.resolve("new/a.display");
    assertEquals("../../../a.hex", imported("--contents", image).buffer().contents());
  }

  @Test
  void aScriptOfTheUsersStaysAndItsInitIsPointedOut() throws Exception {
    Path script = Files.writeString(folder.resolve("a.scan"), "INIT\n");
    Path image = Files.writeString(folder.resolve("a.hex"), "f800");
    Cli result =
        Cli.run(
            "import",
            "--contents",
            image,
            "--color",
            "RGB565",
            "-o",
            folder.resolve("a.display"),
            "--json");
    assertTrue(result.json().get("notes").toString().contains("a.scan runs init"), result.out());
    assertEquals("INIT\n", Files.readString(script));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --mode 1080i                 | --mode:1:1: "1080i" is interlaced
      --mode VIC210                | 8192
      --mode vga --cell-width 7    | not imported
      --mode vga --cell-height 0   | at least 1
      --mode vga --edid a          | only one of
      --mode vga --clock 5         | go with --crtc
      --crtc 1,2                   | needs the dot clock
      --contents missing.hex       | no such file
      --palette missing.gpl        | no such file
      --force                      | nothing to import
      --mode vga --into a.display  | either -o
      """)
  void aRefusalWritesNothing(String arguments, String cause) {
    Cli result =
        Cli.run(
            Stream.concat(Stream.of("import", "-o", display), Stream.of(arguments.split(" ")))
                .toArray());
    assertEquals(2, result.status());
    assertTrue(result.err().contains(cause), result.err());
    assertEquals(0, folder.toFile().list().length);
  }

  private AdapterSpec imported(Object... arguments) throws InputException {
    Cli result =
        Cli.run(
            Stream.concat(Stream.of("import", "--force", "-o", display), Stream.of(arguments))
                .toArray());
    assertEquals(0, result.status(), result.err());
    Checked checked = Programs.check(display, null);
    assertEquals(List.of(), checked.problems());
    return checked.valid().spec();
  }
}
