package org.beamstep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;
import org.junit.jupiter.api.function.Executable;

/** Small files of our own in each format, and the check of a refusal. */
final class Samples {
  static final Place PLACE = new Place("argument", 1, 1);

  static final String READMEMH = "// top\n01 /* two\nlines */ 0_2\n@4 0xFe, xx ff\n";
  static final String COE =
      "; top\nMEMORY_INITIALIZATION_RADIX = 10; ten\nmemory_initialization_vector=\n1, 2,\n0 0, 254,0,255;\n";
  static final String MIF =
      """
      -- top
      DEPTH = 7; % the
      size % WIDTH = 8;
      ADDRESS_RADIX = BIN; DATA_RADIX = DEC;
      CONTENT BEGIN
        [0..110] : 0;
        0 : 1 2;
        [100..110] : -2 0;
        110 : 255; -- last
      END;
      """;
  static final String GPL =
      "GIMP Palette\nName: caf\u00e9\nColumns: 2\n#\n255   0 0\tRed one\n\n 1 2 3\n";

  /** A period that sits on the baseline, two dots in, and a glyph beyond the first 256. */
  static final String BDF =
      """
      STARTFONT 2.1
      FONTBOUNDINGBOX 6 4 0 -1
      CHARS 2
      STARTCHAR period
      ENCODING 46
      BBX 2 2 2 0
      BITMAP
      C0
      40
      ENDCHAR
      STARTCHAR wide
      ENCODING 300
      BBX 16 1 0 0
      BITMAP
      FFFF
      ENDCHAR
      ENDFONT
      """;

  static final String CGA = "0x71,0x50,0x5A,0x0A,0x1F,6,0x19,0x1C,2,7";
  static final String XRANDR =
      """
        1920x1080 (0x48) 148.500MHz +HSync +VSync *current +preferred
              h: width  1920 start 2008 end 2052 total 2200 skew    0 clock  67.50KHz
              v: height 1080 start 1084 end 1089 total 1125           clock  60.00Hz
      """;

  private Samples() {}

  /** Version 1 or 2, with rows that count up from 0. */
  static byte[] psf(int version, int width, int height) {
    int glyphBytes = (width + 7) / 8 * height;
    ByteBuffer out =
        ByteBuffer.allocate((version == 1 ? 4 : 32) + 256 * glyphBytes)
            .order(ByteOrder.LITTLE_ENDIAN);
    if (version == 1) {
      out.putShort((short) 0x0436).put((byte) 0).put((byte) height);
    } else {
      IntStream.of(0x864AB572, 0, 32, 0, 256, glyphBytes, height, width).forEach(out::putInt);
    }
    for (int i = 0; out.hasRemaining(); i++) {
      out.put((byte) (i / ((width + 7) / 8)));
    }
    return out.array();
  }

  /** 1920x1080 at 60 Hz, with the given flags in the detailed timing and a border all round. */
  static byte[] edid(int flags, int border) {
    byte[] edid = new byte[128];
    ByteBuffer out = ByteBuffer.wrap(edid);
    out.put(HexFormat.of().parseHex("00ffffffffffff0008b30100000000000114010480")).position(54);
    out.put(HexFormat.of().parseHex("023a801871382d40582c4500132b21"))
        .put((byte) border)
        .put((byte) border)
        .put((byte) flags);
    out.put("\0\0\0\u00fc\0Bench <1>\n   ".getBytes(StandardCharsets.ISO_8859_1));
    edid[127] = (byte) -IntStream.range(0, 127).map(i -> edid[i]).sum();
    return edid;
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static void assertRefused(String part, Executable call) {
    String message = assertThrows(InputException.class, call).getMessage();
    assertTrue(message.contains(part), message);
  }

  /** What a tool prints. It must be installed, and succeed. */
  static String output(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), text);
    return text;
  }
}
