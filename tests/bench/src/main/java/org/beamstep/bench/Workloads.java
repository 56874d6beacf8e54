package org.beamstep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** The configurations that the benchmarks run, all made from the 1080p speed workload. */
final class Workloads {
  static final Path BUSY = Path.of("tests/data/speed/busy.display");

  private Workloads() {}

  /** The speed workload on random contents, XORed, so that no two neighbours or lines are alike. */
  static Path noise(Path scratch) throws IOException {
    byte[] cells = new byte[1920 * 1080];
    new Random(1).nextBytes(cells);
    Files.write(scratch.resolve("noise.bin"), cells);
    Files.writeString(
        scratch.resolve("noise.scan"),
        "alu xor\nrepeat 100000\nfill 0 0 1920 1080 1\nfill 0 0 1920 1080 2\nend\n");
    return Files.writeString(
        scratch.resolve("noise.display"),
        Files.readString(BUSY).replace("<color>", "<buffer contents='noise.bin'/><color>"));
  }

  /** The speed workload with every active size multiplied. */
  static Path enlarged(Path scratch, int factor) throws IOException {
    Pattern sizes = Pattern.compile("\\b(1920|1080|960|540|480|270)\\b");
    Path display = scratch.resolve("times" + factor + ".display");
    for (String extension : List.of(".display", ".scan")) {
      String text = Files.readString(BUSY.resolveSibling("busy" + extension));
      Files.writeString(
          scratch.resolve("times" + factor + extension),
          sizes
              .matcher(text)
              .replaceAll(size -> String.valueOf(factor * Integer.parseInt(size.group()))));
    }
    return display;
  }

  /** A script of small fills for the speed workload, with no loop. */
  static Path script(Path scratch, int lines) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("init\n");
    for (int i = 0; i < lines; i++) {
      text.append(
          "fill %d %d 16 4 %d\n"
              .formatted(random.nextInt(1900), random.nextInt(1070), random.nextInt(3)));
    }
    return Files.writeString(scratch.resolve(lines + ".scan"), text);
  }
}
