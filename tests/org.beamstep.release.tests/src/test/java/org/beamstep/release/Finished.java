package org.beamstep.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A program that has run to its end. */
record Finished(int status, String out, String err) {
  private static final int TIMEOUT_MINUTES = 20;

  /** Runs in the folder. A variable that is given as empty is taken out of the environment. */
  static Finished run(Path folder, Map<String, String> environment, Object... command)
      throws Exception {
    Path out = Files.createTempFile("beamstep", ".out");
    Path err = Files.createTempFile("beamstep", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    builder.environment().values().removeIf(String::isEmpty);
    Process process = builder.start();
    try {
      boolean ended = process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES);
      assertTrue(ended, builder.command() + " did not end: " + Files.readString(err));
      return new Finished(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  Finished succeeded() {
    assertEquals(0, status, out + err);
    return this;
  }

  /** Standard output is the run summary of this conformance case, and nothing else. */
  void printedSummaryOf(String name) throws IOException {
    JsonObject actual = JsonParser.parseString(succeeded().out).getAsJsonObject();
    JsonParser.parseString(Files.readString(Built.conformance(name + ".json")))
        .getAsJsonObject()
        .asMap()
        .forEach((key, value) -> assertEquals(value, actual.get(key), key));
  }
}
