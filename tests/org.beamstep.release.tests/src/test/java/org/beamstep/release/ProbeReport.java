package org.beamstep.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** Judges what the probe saw in an installed Eclipse. */
final class ProbeReport {
  private ProbeReport() {}

  static void assertUsable(Path reportFile, Path workspace) throws IOException {
    Path log = workspace.resolve(".metadata/.log");
    String logged = Files.exists(log) ? Files.readString(log) : "";
    assertFalse(logged.lines().anyMatch(line -> line.matches("!ENTRY \\S+ 4 .*")), logged);
    Properties report = new Properties();
    try (var in = Files.newInputStream(reportFile)) {
      report.load(in);
    }
    assertEquals("desktop.display", report.get("editor"));
    assertEquals("org.beamstep.debug.ui.designPerspective", report.get("perspective"));

    String menu = report.getProperty("menu");
    assertTrue(menu.contains("Debug As"), menu);
    assertFalse(menu.contains("Diagram"), "There is no Sirius here: " + menu);

    List<String> script = Files.readAllLines(Built.CHECKOUT.resolve("examples/desktop.scan"));
    int first = Integer.parseInt(report.getProperty("firstLine"));
    assertTrue(script.get(first - 1).startsWith("init"));
    assertTrue(Integer.parseInt(report.getProperty("steppedLine")) > first);

    try (var docs = Files.list(Built.CHECKOUT.resolve("docs"))) {
      assertEquals(
          docs.filter(page -> page.toString().endsWith(".md")).count(),
          Long.parseLong(report.getProperty("helpPages")));
    }
  }
}
