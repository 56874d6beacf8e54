package org.beamstep.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A 640x480 trace of any size, as a testbench would dump it: the pins, with a color that changes in
 * every dot, and the two counters. A frame takes about 23 MB.
 */
final class LargeTrace {
  private static final String HEADER =
      """
      $timescale 1ps $end
      $scope module tb $end
      $var wire 1 ! clk $end
      $var wire 1 " hsync $end
      $var wire 1 # vsync $end
      $var wire 1 $ de $end
      $var wire 8 % red [7:0] $end
      $var wire 8 & green [7:0] $end
      $var wire 8 ' blue [7:0] $end
      $var reg 10 ( x [9:0] $end
      $var reg 10 ) y [9:0] $end
      $upscope $end
      $enddefinitions $end
      """;
  private static final int HALF_CLOCK = 20_000;

  private LargeTrace() {}

  /** Writes whole lines until the file has at least this many bytes. */
  static void write(Path file, long bytes) throws IOException {
    try (Writer out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII)) {
      StringBuilder text = new StringBuilder(HEADER);
      int[] last = {-1, -1, -1, -1, -1, -1, -1, -1};
      for (long line = 0, written = 0; written < bytes; line++) {
        for (int x = 0; x < 800; x++) {
          appendClock(
              text, line * 800 + x, values(x, (int) (line % 525), (int) (line / 525)), last);
        }
        written += text.length();
        out.append(text);
        text.setLength(0);
      }
    }
  }

  private static int[] values(int x, int y, int frame) {
    int de = x < 640 && y < 480 ? 1 : 0;
    int hsync = x >= 656 && x < 752 ? 0 : 1;
    int vsync = y >= 490 && y < 492 ? 0 : 1;
    return new int[] {
      hsync, vsync, de, de * (x + frame & 0xFF), de * (y & 0xFF), de * ((x ^ y) & 0xF0), x, y
    };
  }

  private static void appendClock(StringBuilder text, long clock, int[] values, int[] last) {
    text.append('#').append(2 * clock * HALF_CLOCK).append("\n0!\n");
    for (int i = 0; i < values.length; i++) {
      if (values[i] != last[i]) {
        last[i] = values[i];
        text.append(i < 3 ? "" : "b")
            .append(Integer.toBinaryString(values[i]))
            .append(i < 3 ? "" : " ");
        text.append((char) ('"' + i)).append('\n');
      }
    }
    text.append('#').append((2 * clock + 1) * HALF_CLOCK).append("\n1!\n");
  }
}
