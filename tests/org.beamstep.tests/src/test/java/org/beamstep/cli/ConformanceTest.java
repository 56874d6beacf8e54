package org.beamstep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamstep.testing.Cli;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(Repo.data("conformance"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".display"))
          .map(name -> name.replace(".display", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void runPrintsTheExpectedSummary(String name) throws IOException {
    assertSummary(
        "conformance/" + name + ".json",
        Cli.run("run", Repo.data("conformance/" + name + ".display"), "--json"));
  }

  @Test
  void soDoesTheSpeedWorkload() throws IOException {
    assertSummary(
        "speed/busy-3-frames.json",
        Cli.run("run", Repo.data("speed/busy.display"), "--frames", 3, "--json"));
  }

  private static void assertSummary(String expectedFile, Cli run) throws IOException {
    assertEquals(0, run.status(), run.err());
    JsonObject expected =
        JsonParser.parseString(Files.readString(Repo.data(expectedFile))).getAsJsonObject();
    JsonObject actual = run.json();
    for (String key :
        Stream.concat(expected.keySet().stream(), Stream.of("penAddress", "droppedLines"))
            .toList()) {
      assertEquals(expected.get(key), actual.get(key), key);
    }
  }
}
