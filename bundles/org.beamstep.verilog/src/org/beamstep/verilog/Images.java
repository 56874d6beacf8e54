package org.beamstep.verilog;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntUnaryOperator;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.buffer.CellPlane;

/** The contents of the design's memories at power-up, as {@code $readmemh} text. */
final class Images {
  static final String PALETTE = "palette_ram.hex";
  static final String FONT = "font_rom.hex";
  static final int GLYPHS = 256;

  private Images() {}

  static String memoryFile(int number) {
    return "memory" + number + ".hex";
  }

  /** A power of two, so that a code and a raster side by side are the ROM's address. */
  static int glyphStride(TimingSpec timing) {
    return 1 << Scope.bitsFor(timing.cellHeight() - 1);
  }

  /** The configuration's own entries. The design computes those of direct color. */
  static void palette(ColorSpec color, Writer out) throws IOException {
    int bits = color.dacBits();
    IntUnaryOperator entry =
        index -> {
          int rgb = color.entries().getOrDefault(index, 0);
          int packed = 0;
          for (int shift = 16; shift >= 0; shift -= 8) {
            packed = packed << bits | (rgb >> shift & 0xFF) >> 8 - bits;
          }
          return packed;
        };
    words(entry, ColorSpec.PALETTE_SIZE, 3 * bits, 1, out, Progress.NONE);
  }

  static void font(byte[] glyphs, TimingSpec timing, Writer out) throws IOException {
    int stride = glyphStride(timing);
    int height = timing.cellHeight();
    IntUnaryOperator row =
        address -> {
          int at = address / stride * height + address % stride;
          return address % stride < height && at < glyphs.length ? glyphs[at] & 0xFF : 0;
        };
    words(row, GLYPHS * stride, Byte.SIZE, stride, out, Progress.NONE);
  }

  static void memory(CellPlane cells, int count, int bits, Writer out, Progress progress)
      throws IOException {
    words(cells::get, count, bits, 32, out, progress);
  }

  private static void words(
      IntUnaryOperator word, int count, int bits, int perLine, Writer out, Progress progress)
      throws IOException {
    StringBuilder line = new StringBuilder();
    for (int first = 0; first < count; first += perLine) {
      line.setLength(0);
      for (int address = first; address < Math.min(count, first + perLine); address++) {
        int value = word.applyAsInt(address);
        for (int shift = (bits - 1) / 4 * 4; shift >= 0; shift -= 4) {
          line.append(Character.forDigit(value >> shift & 0xF, 16));
        }
        line.append(' ');
      }
      line.setCharAt(line.length() - 1, '\n');
      out.append(line);
      progress.report(0, -1);
    }
  }
}
