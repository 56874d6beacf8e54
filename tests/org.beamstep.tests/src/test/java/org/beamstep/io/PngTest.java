package org.beamstep.io;

import static org.beamstep.io.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import org.beamstep.base.Picture;
import org.beamstep.io.image.Png;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The JDK's own codec is the reference. */
class PngTest {
  @TempDir Path folder;

  static Stream<BufferedImage> kinds() {
    IndexColorModel clear =
        new IndexColorModel(
            2, 4, new int[] {0x10FF0000, 0xFF00FF00, 0x800000FF, 0xFF123456}, 0, true, -1, 0);
    return Stream.of(1, 37)
        .flatMap(
            width ->
                Stream.of(
                    new BufferedImage(width, 21, BufferedImage.TYPE_INT_RGB),
                    new BufferedImage(width, 21, BufferedImage.TYPE_INT_ARGB),
                    new BufferedImage(width, 21, BufferedImage.TYPE_BYTE_INDEXED),
                    new BufferedImage(width, 21, BufferedImage.TYPE_BYTE_BINARY),
                    new BufferedImage(width, 21, BufferedImage.TYPE_BYTE_BINARY, clear),
                    new BufferedImage(width, 21, BufferedImage.TYPE_BYTE_GRAY),
                    new BufferedImage(width, 21, BufferedImage.TYPE_USHORT_GRAY)));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void readsEveryKindPlainAndInterlaced(BufferedImage image) throws Exception {
    Random random = new Random(1);
    int[] expected = new int[image.getWidth() * image.getHeight()];
    for (int i = 0; i < expected.length; i++) {
      int x = i % image.getWidth();
      int y = i / image.getWidth();
      image.setRGB(x, y, random.nextInt());
      int argb = image.getRGB(x, y);
      int gray = image.getRaster().getSample(x, y, 0) * 0x010101;
      expected[i] =
          switch (image.getType()) {
            case BufferedImage.TYPE_BYTE_GRAY -> gray;
            case BufferedImage.TYPE_USHORT_GRAY ->
                (image.getRaster().getSample(x, y, 0) >> 8) * 0x010101;
            default -> argb < 0 ? argb & 0xFFFFFF : Picture.TRANSPARENT;
          };
    }
    for (int mode : new int[] {ImageWriteParam.MODE_DISABLED, ImageWriteParam.MODE_DEFAULT}) {
      Path file = folder.resolve(mode + ".png");
      ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
      ImageWriteParam parameters = writer.getDefaultWriteParam();
      parameters.setProgressiveMode(mode);
      try (var out = ImageIO.createImageOutputStream(file.toFile())) {
        writer.setOutput(out);
        writer.write(null, new IIOImage(image, null, null), parameters);
      }
      assertArrayEquals(expected, Png.read(file).pixels());
    }
  }

  @Test
  void writesWhatOthersRead() throws Exception {
    Picture picture = new Picture(300, 200, new Random(2).ints(300 * 200, 0, 1 << 24).toArray());
    Path file = Files.write(folder.resolve("a.png"), bytes(picture));
    int[] argb = ImageIO.read(file.toFile()).getRGB(0, 0, 300, 200, null, 0, 300);
    assertArrayEquals(
        picture.pixels(), Arrays.stream(argb).map(pixel -> pixel & 0xFFFFFF).toArray());
    assertArrayEquals(picture.pixels(), Png.read(file).pixels());
  }

  @Test
  void aHeaderAloneCannotTakeMemory() throws Exception {
    assertRefused("above the limit", () -> Png.read(resized(60_000)));
    assertRefused("too little data", () -> Png.read(resized(5000)));
    assertRefused(
        "not a PNG",
        () -> Png.read(Files.writeString(folder.resolve("b.png"), "GIF89a and so on")));
  }

  private Path resized(int side) throws IOException {
    byte[] png = bytes(new Picture(1, 1, new int[1]));
    ByteBuffer.wrap(png).putInt(16, side).putInt(20, side);
    return Files.write(folder.resolve("a.png"), withChecksums(png));
  }

  static byte[] bytes(Picture picture) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Png.write(picture, out);
    return out.toByteArray();
  }

  /** Lets a changed file past the checksums, to the decoder. */
  static byte[] withChecksums(byte[] png) {
    ByteBuffer chunks = ByteBuffer.wrap(png);
    for (int at = 8;
        at + 12 <= png.length
            && chunks.getInt(at) >= 0
            && chunks.getInt(at) <= png.length - at - 12;
        at += 12 + chunks.getInt(at)) {
      CRC32 crc = new CRC32();
      crc.update(png, at + 4, chunks.getInt(at) + 4);
      chunks.putInt(at + 8 + chunks.getInt(at), (int) crc.getValue());
    }
    return png;
  }
}
