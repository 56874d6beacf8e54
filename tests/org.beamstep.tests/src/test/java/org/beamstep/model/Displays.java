package org.beamstep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.model.validation.DisplayValidator;
import org.beamstep.model.validation.Finding;
import org.beamstep.model.validation.Rule;
import org.beamstep.testing.Repo;

/** Small configurations for tests. */
final class Displays {
  static final String TIMING =
      "<timing pixelClockHz='1000' hActive='16' hSync='2' vActive='12' vSync='1'/>";
  static final Path FILE = Repo.data("conformance/test.display");

  private Displays() {}

  /** A file whose line 2 is the first of the body. */
  static String text(String body) {
    return "<display:Adapter xmlns:display='urn:beamstep:display:1'>\n"
        + body
        + "\n</display:Adapter>\n";
  }

  static ParsedDisplay parse(String body) {
    return DisplayFiles.parse(text(body), FILE);
  }

  /** A 16 x 12 adapter with more elements. */
  static Adapter adapter(String body) {
    ParsedDisplay parsed = parse(TIMING + body);
    assertEquals(List.of(), parsed.syntax());
    return parsed.adapter();
  }

  static String conformanceText(String name) throws IOException {
    return Files.readString(Repo.data("conformance/" + name + ".display"));
  }

  static List<Path> conformanceFiles() throws IOException {
    try (Stream<Path> files = Files.list(Repo.data("conformance"))) {
      return files.filter(file -> file.toString().endsWith(".display")).sorted().toList();
    }
  }

  static List<Rule> rules(Adapter adapter) {
    return DisplayValidator.validate(adapter).stream().map(Finding::rule).toList();
  }
}
