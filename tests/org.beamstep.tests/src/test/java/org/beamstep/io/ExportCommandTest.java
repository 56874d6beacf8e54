package org.beamstep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.beamstep.io.palette.PaletteFile;
import org.beamstep.testing.Cli;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private static final Path FOUR_WINDOWS = Repo.example("four-windows.display");

  @TempDir Path folder;

  @Test
  void writesEveryOutputAndKeepsStandardOutputForTheModeline() throws Exception {
    Path palette = folder.resolve("a.mif");
    Cli result =
        Cli.run(
            "export",
            FOUR_WINDOWS,
            "--verilog",
            folder.resolve("rtl"),
            "--frames",
            1,
            "--c-header",
            folder.resolve("a.h"),
            "--palette",
            palette,
            "--modeline");
    assertEquals(
        "Modeline \"8x8_7575.76\" 1.00 8 9 11 12 8 9 10 11 -hsync -vsync",
        result.out().strip(),
        result.err());
    assertEquals(0xFFD0A0, PaletteFile.read(palette, null).colors().get(19));
    assertTrue(
        Files.readString(folder.resolve("a.h"))
            .contains("#define FOUR_WINDOWS_WINDOW_W2_MAX 11\n"));
    assertTrue(
        Stream.of(folder.resolve("rtl").toFile().list()).anyMatch(name -> name.endsWith(".v")));
  }

  @Test
  void aDirectModeExportsTheEntriesThatSupplyItsBits() throws Exception {
    Path palette = folder.resolve("a.hex");
    assertEquals(
        0, Cli.run("export", Repo.example("direct-color.display"), "--palette", palette).status());
    assertEquals(0xFF, PaletteFile.read(palette, null).colors().get(31) & 0xFF);
  }

  @Test
  void replacesItsOwnFilesAndNobodyElses() throws Exception {
    Path header = folder.resolve("a.h");
    Path palette = Files.writeString(folder.resolve("a.hex"), "123456");
    Cli refused = Cli.run("export", FOUR_WINDOWS, "--c-header", header, "--palette", palette);
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("--force"), refused.err());
    assertEquals("123456", Files.readString(palette));
    assertFalse(Files.exists(header));
    assertEquals(0, Cli.run("export", FOUR_WINDOWS, "--palette", palette, "--force").status());
    assertEquals(
        0, Cli.run("export", Repo.example("desktop.display"), "--palette", palette).status());
    assertEquals(0x1B2450, PaletteFile.read(palette, null).colors().get(0));
    assertEquals(
        2,
        Cli.run("export", FOUR_WINDOWS, "--c-header", folder.resolve("a.display"), "--force")
            .status());
  }

  @Test
  void aFailedVerilogExportLeavesTheHeaderAsItWas() throws Exception {
    Path header = Files.writeString(folder.resolve("a.h"), "old");
    assertEquals(
        2,
        Cli.run(
                "export",
                FOUR_WINDOWS,
                "--force",
                "--c-header",
                header,
                "--verilog",
                header.resolve("rtl"))
            .status());
    assertEquals("old", Files.readString(header));
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void namesStayTextInTheHeader() throws Exception {
    String name = "1 */ \"\\ ??/ \u00e9 #error";
    String attribute = name.replace("\"", "&quot;");
    Path display =
        Files.writeString(
            folder.resolve("a.display"),
            Files.readString(FOUR_WINDOWS)
                .replace("\"four-windows\"", '"' + attribute + "&#10;\"")
                .replace("\"w0\"", '"' + attribute + '"')
                .replace("\"w1\"", "\"a-b\"")
                .replace("\"w2\"", "\"a_b\"")
                .replace("\"w3\"", "\"a b 2\""));
    assertEquals(
        name + " 4 8 12",
        compileAndRun(
            display,
            "\"%s %d %d %d\", #_WINDOW_1_E_ERROR_NAME, #_WINDOW_A_B_MIN, #_WINDOW_A_B_2_MIN, #_WINDOW_A_B_2_2_MIN"
                .replace("#", "DISPLAY_1_E_ERROR")));
  }

  @Test
  void everyStagesNumbersReachADriver() throws Exception {
    assertEquals(
        "-90 38 e8453c",
        compileAndRun(
            Repo.example("shaped-windows.display"),
            "\"%d %d %x\", SHAPED_WINDOWS_WINDOW_NEAR_HILL_X, shaped_windows_window_balloon_translation[3], shaped_windows_palette[36]"));
    assertEquals(
        "1 38400",
        compileAndRun(
            Repo.example("virtual-screen.display"),
            "\"%d %d\", VIRTUAL_SCREEN_REGION_DE_MEMORY, VIRTUAL_SCREEN_REGION_DE_ADDRESS"));
    assertEquals(
        "16 336",
        compileAndRun(
            Repo.example("panel.display"), "\"%d %d\", PANEL_PANEL_FIFO_DEPTH, PANEL_H_TOTAL"));
  }

  private String compileAndRun(Path display, String printed) throws Exception {
    Cli result = Cli.run("export", display, "--c-header", folder.resolve("a.h"));
    assertEquals(0, result.status(), result.err());
    Path source =
        Files.writeString(
            folder.resolve("a.c"),
            "#include <stdio.h>\n#include \"a.h\"\nint main(void) { printf(" + printed + "); }\n");
    String program = folder.resolve("a.out").toString();
    Samples.output(
        "gcc",
        "-std=c99",
        "-pedantic",
        "-Wall",
        "-Wextra",
        "-Werror",
        "-o",
        program,
        source.toString());
    return Samples.output(program);
  }
}
