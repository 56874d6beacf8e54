package org.beamstep.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.beamstep.base.AtomicFile;
import org.beamstep.io.image.Png;
import org.beamstep.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisuseTest {
  @TempDir Path folder;
  private Path display;

  @BeforeEach
  void writeInputs() throws Exception {
    display =
        Files.writeString(
            folder.resolve("a.display"),
            """
        <display:Adapter xmlns:display="urn:beamstep:display:1">
          <timing pixelClockHz="1000" hActive="8" vActive="1" cellWidth="8"/>
          <buffer contents="cells.hex"/>
          <font file="font.hex"/>
        </display:Adapter>
        """);
    Files.writeString(folder.resolve("a.scan"), "image 0 0 logo.png");
    Files.writeString(folder.resolve("cells.hex"), "00");
    Files.writeString(folder.resolve("font.hex"), "ff");
    AtomicFile.write(folder.resolve("logo.png"), out -> Png.write(1, 1, (x, y) -> 1, out));
  }

  @ParameterizedTest
  @CsvSource({
    "--vcd,a.display",
    "--junit,a.scan",
    "--dump,cells.hex",
    "--dump,font.hex",
    "--png,logo.png"
  })
  void anOutputDoesNotReplaceAnInput(String option, String name) throws Exception {
    Path file = folder.resolve(name);
    byte[] before = Files.readAllBytes(file);
    assertRefused("this is an input", "run", display, option, file);
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  void aFileInPlaceOfAFolderIsNamed() {
    assertRefused(
        "a.display is a file, not a folder", "run", display, "--png", display.resolve("a.png"));
  }

  @ParameterizedTest
  @CsvSource({"rnu,did you mean \"run\"?", "simulate,use one of run", "ide,needs a checkout"})
  void anUnknownCommandGetsAWayOut(String command, String wayOut) {
    assertRefused(wayOut, command, display);
  }

  private static void assertRefused(String cause, Object... args) {
    Cli result = Cli.run(args);
    assertEquals(2, result.status());
    assertTrue(result.err().contains(cause), result.err());
  }
}
