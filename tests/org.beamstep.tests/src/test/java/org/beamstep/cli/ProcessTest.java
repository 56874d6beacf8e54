package org.beamstep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamstep.base.AtomicFile;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** What only a process of its own can show: a small heap, and an end in the middle of a write. */
class ProcessTest {
  private static final Path DISPLAY = Repo.root().resolve("examples/four-windows.display");

  @TempDir Path folder;

  /** Ends as Ctrl+C ends it, with a file half written. */
  static final class CutShort {
    public static void main(String[] args) throws Exception {
      AtomicFile.write(Path.of(args[0]), out -> System.exit(130));
    }
  }

  @Test
  void aScriptWhoseStatementsWouldFillTheHeapRuns() throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("long.scan"), "pixels 0 0 1\n".repeat(400_000) + "expect written 1");
    String out = java(0, Main.class, "run", DISPLAY, "--script", script, "--json");
    assertTrue(out.contains("\"written\": 400000"), out);
  }

  @Test
  void aHistoryThatWouldFillTheHeapIsPrinted() throws Exception {
    Path script =
        Files.writeString(folder.resolve("loop.scan"), "repeat 400000\npixels 0 0 1\nend");
    assertEquals(
        400_002,
        java(0, Main.class, "why", DISPLAY, "--script", script, "--at", "0,0").lines().count());
  }

  @Test
  void aTraceThatAsksForALargeDictionaryIsRefused() throws Exception {
    Path trace = folder.resolve("t.vcd.xz");
    LZMA2Options options = new LZMA2Options(0);
    options.setDictSize(24 << 20);
    try (OutputStream out = new XZOutputStream(Files.newOutputStream(trace), options)) {
      out.write("$enddefinitions $end".getBytes(StandardCharsets.UTF_8));
    }
    assertTrue(java(2, Main.class, "signals", trace).contains("unpack it with xz -d first"));
  }

  @Test
  void whatTheHeapCannotHoldIsSaid() throws Exception {
    Path script =
        Files.writeString(folder.resolve("line.scan"), "pixels 0 0" + " 1".repeat(6 << 20));
    String out = java(2, Main.class, "check", DISPLAY, "--script", script);
    assertTrue(out.contains("beamstep: out of memory with a heap of"), out);
  }

  @Test
  void missingImagesAreListedOnlyUpToAHundred() throws Exception {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 1000; i++) {
      lines.append("image 0 0 ").append(i).append(".png\n");
    }
    Path script = Files.writeString(folder.resolve("images.scan"), lines);
    assertTrue(java(1, Main.class, "check", DISPLAY, "--script", script).contains("100 errors,"));
  }

  @Test
  void anEndInTheMiddleOfAWriteLeavesOnlyTheEarlierFile() throws Exception {
    Path file = Files.writeString(folder.resolve("out.hex"), "earlier");
    java(130, CutShort.class, file);
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
    assertEquals("earlier", Files.readString(file));
  }

  private static String java(int status, Class<?> main, Object... args)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(status, process.waitFor(), out);
    return out;
  }
}
