package org.beamstep.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamstep.base.InputException;
import org.beamstep.base.Picture;
import org.beamstep.base.TextFiles;
import org.beamstep.io.font.Fonts;
import org.beamstep.io.image.Png;
import org.beamstep.io.memory.MemoryImages;
import org.beamstep.io.modes.Crtc6845;
import org.beamstep.io.modes.Crtc6845.Variant;
import org.beamstep.io.modes.Edid;
import org.beamstep.io.modes.ModeNames;
import org.beamstep.io.modes.Modelines;
import org.beamstep.io.modes.Rates;
import org.beamstep.io.palette.PaletteFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A changed file is read or refused with a message; nothing else may come of it. */
class FormatsFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);
  private static final List<String> SPLICES =
      List.of(
          "-1",
          "0",
          "99999999999",
          "ffffffff",
          "\n",
          " ",
          "@",
          ";",
          "[",
          "\"",
          "\0",
          "\u00ff\u00ff\u00ff\u007f");

  private interface FileReader {
    void read(Path file) throws InputException, IOException;
  }

  private record Target(String name, byte[] sample, FileReader reader) {
    Target(String name, String sample, FileReader reader) {
      this(name, sample.getBytes(StandardCharsets.UTF_8), reader);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Target> targets() throws IOException {
    FileReader memory = file -> MemoryImages.read(file, 8, 4096);
    FileReader font = file -> Fonts.read(file, 5);
    FileReader palette = file -> PaletteFile.read(file, null);
    FileReader modeline = file -> Modelines.parse(text(file), Samples.PLACE);
    return List.of(
        new Target("a.hex", Samples.READMEMH, memory),
        new Target("a.coe", Samples.COE, memory),
        new Target("a.mif", Samples.MIF, memory),
        new Target("a.bdf", Samples.BDF, font),
        new Target("1.psf", Samples.psf(1, 8, 1), font),
        new Target("2.psf", Samples.psf(2, 8, 1), font),
        new Target("a.psf.gz", Samples.gzip(Samples.psf(2, 8, 1)), font),
        new Target("a.gpl", Samples.GPL, palette),
        new Target("colors.hex", "@2 123456 abcdef", palette),
        new Target(
            "a.png",
            PngTest.bytes(new Picture(3, 3, new int[9])),
            file -> Png.read(rewrite(file, PngTest.withChecksums(Files.readAllBytes(file))))),
        new Target("edid", Samples.edid(0x1E, 0), file -> Edid.read(withChecksum(file))),
        new Target(
            "edid.txt", HexFormat.ofDelimiter(" ").formatHex(Samples.edid(0x1E, 0)), Edid::read),
        new Target(
            "modeline",
            "Modeline \"a\" 25.175 640 656 752 800 480 490 492 525 -hsync -vsync",
            modeline),
        new Target("xrandr", Samples.XRANDR, modeline),
        new Target(
            "crtc",
            Samples.CGA,
            file -> Crtc6845.parse(text(file), Variant.HD6845S, 1000, 8, Samples.PLACE)),
        new Target("clock", "14.318e0MHz", file -> Rates.parseHertz(text(file), Samples.PLACE)),
        new Target("mode", "1920x1080p59.94", file -> ModeNames.find(text(file), Samples.PLACE)));
  }

  @ParameterizedTest
  @MethodSource("targets")
  void changedInputIsReadOrRefused(Target target, @TempDir Path folder) throws Exception {
    Random random = new Random(target.name.hashCode());
    Path file = Files.write(folder.resolve(target.name), target.sample);
    target.reader.read(file);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      try {
        target.reader.read(rewrite(file, mutate(target.sample, random)));
      } catch (InputException e) {
        refused++;
      }
    }
    assertTrue(refused > 0);
  }

  private static byte[] mutate(byte[] sample, Random random) {
    StringBuilder bytes = new StringBuilder(new String(sample, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !bytes.isEmpty(); edits--) {
      int at = random.nextInt(random.nextBoolean() ? bytes.length() : Math.min(32, bytes.length()));
      String splice = SPLICES.get(random.nextInt(SPLICES.size()));
      switch (random.nextInt(4)) {
        case 0 -> bytes.setCharAt(at, (char) random.nextInt(256));
        case 1 -> bytes.delete(at, at + 1 + random.nextInt(8));
        case 2 -> bytes.insert(at, splice);
        default -> bytes.replace(at, at + splice.length(), splice);
      }
    }
    return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Truncating a file makes ext4 flush it, which would take most of the time. */
  private static Path rewrite(Path file, byte[] bytes) throws IOException {
    Files.delete(file);
    return Files.write(file, bytes);
  }

  private static String text(Path file) throws IOException {
    return TextFiles.decode(Files.readAllBytes(file));
  }

  private static Path withChecksum(Path file) throws IOException {
    byte[] edid = Arrays.copyOf(Files.readAllBytes(file), 128);
    edid[127] = (byte) -IntStream.range(0, 127).map(i -> edid[i]).sum();
    return rewrite(file, edid);
  }
}
