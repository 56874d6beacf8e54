package org.beamstep.io.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.beamstep.base.InputException;
import org.beamstep.base.Limits;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;

/** The timing that the registers of a 6845 CRT controller give. */
public final class Crtc6845 {
  /** The chips differ in the high bits of R3 and R8. */
  public enum Variant {
    /** Hitachi's; also the R6545-1 and the Amstrad CPC's type 0. */
    HD6845S("R3 bits 7..4 are the vsync width, with 0 for 16 lines"),
    /** Motorola's original, as on the IBM MDA and CGA. */
    MC6845("vsync is always 16 lines");

    private final String rule;

    Variant(String rule) {
      this.rule = rule;
    }

    public String rule() {
      return rule;
    }
  }

  private static final int USUAL_CELL_WIDTH = 8;

  private static final int SLOWEST_FRAME_HZ = 20;
  private static final int[] REGISTER_BITS = {8, 8, 8, 8, 7, 5, 7, 7, 8, 5, 7, 5, 6, 8, 6, 8, 6, 8};
  private static final int TIMING_REGISTERS = 10;
  private static final int H_TOTAL = 0;
  private static final int H_DISPLAYED = 1;
  private static final int H_SYNC_POSITION = 2;
  private static final int SYNC_WIDTH = 3;
  private static final int V_TOTAL = 4;
  private static final int V_ADJUST = 5;
  private static final int V_DISPLAYED = 6;
  private static final int V_SYNC_POSITION = 7;
  private static final int MODE = 8;
  private static final int MAX_RASTER = 9;

  private Crtc6845() {}

  /**
   * @param registers R0 to R9 at least: decimal, or hexadecimal as 0x5A, $5A, &amp;5A or 5Ah
   * @param clockHz the dot clock, which is the chip's own clock times the cell width
   * @param cellWidth 0 for the usual 8 dots
   */
  public static ImportedTiming parse(
      String registers, Variant variant, long clockHz, int cellWidth, Place place)
      throws InputException {
    int[] r = values(registers, place);
    int dots = cellWidth == 0 ? USUAL_CELL_WIDTH : cellWidth;
    if (cellWidth < 0 || cellWidth > Limits.ACTIVE_DOTS) {
      throw new InputException(
          place, "the cell width must be from 1 to " + Limits.ACTIVE_DOTS + " dots");
    }
    if ((r[MODE] & 1) != 0) {
      throw new InputException(
          place, "bit 0 of R8 selects interlace, which is not modelled; clear it");
    }
    if (variant == Variant.HD6845S && (r[MODE] & 0x30) != 0) {
      throw new InputException(
          place, "bits 5..4 of R8 select a display skew, which is not modelled; clear them");
    }
    int rasters = r[MAX_RASTER] + 1;
    int hStart = r[H_SYNC_POSITION];
    int vStart = r[V_SYNC_POSITION] * rasters;
    int vSync = variant == Variant.MC6845 || r[SYNC_WIDTH] >> 4 == 0 ? 16 : r[SYNC_WIDTH] >> 4;
    if (r[V_SYNC_POSITION] > r[V_TOTAL] + 1) {
      throw new InputException(place, "R7 lies beyond the last row, R4, so vsync never comes");
    }
    Axis h =
        new Axis(r[H_DISPLAYED], hStart, hStart + (r[SYNC_WIDTH] & 0xF), r[H_TOTAL] + 1, true)
            .checked("horizontal (R0..R3, in characters)", place);
    Axis v =
        new Axis(
                r[V_DISPLAYED] * rasters,
                vStart,
                vStart + vSync,
                (r[V_TOTAL] + 1) * rasters + r[V_ADJUST],
                true)
            .checked("vertical (R4..R7, in lines)", place);
    List<String> notes = new ArrayList<>();
    notes.add(
        "Read as an "
            + variant
            + ": "
            + variant.rule
            + ". Both syncs are positive, as at the chip's pins.");
    if (r.length > TIMING_REGISTERS) {
      notes.add("R10 and above (cursor, start address, light pen) are not imported.");
    }
    if (clockHz < (long) SLOWEST_FRAME_HZ * h.total() * dots * v.total()) {
      notes.add(
          "This gives under "
              + SLOWEST_FRAME_HZ
              + " frames a second. If that is the chip's own clock, give the dot clock, which is "
              + dots
              + " times as fast.");
    }
    String listed =
        Arrays.stream(r, 0, TIMING_REGISTERS)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
    return new ImportedTiming(
        Axis.timing(clockHz, h.times(dots), v, dots, rasters),
        variant + " registers " + listed,
        notes);
  }

  private static int[] values(String text, Place place) throws InputException {
    String plain =
        text.toLowerCase(Locale.ROOT)
            .replaceAll("\\h?=\\h?", "=")
            .replaceAll("[\\h\\s,;{}\\[\\]]+", " ")
            .strip();
    String[] words = plain.isEmpty() ? new String[0] : plain.split(" ");
    if (words.length < TIMING_REGISTERS || words.length > REGISTER_BITS.length) {
      throw new InputException(
          place,
          "give the registers R0 to R9, or up to R17, with commas between them; found "
              + words.length);
    }
    int[] values = new int[words.length];
    for (int i = 0; i < words.length; i++) {
      String word =
          words[i]
              .replaceFirst("^r" + i + "=", "")
              .replaceFirst("^(?:\\$|&h?)(.+)", "0x$1")
              .replaceFirst("^(.+)h$", "0x$1");
      long value = Numbers.parse(word).orElse(-1);
      if (value < 0) {
        throw new InputException(
            place,
            "R"
                + i
                + " is "
                + Suggestions.quote(words[i])
                + "; give the registers in order, in decimal or each hexadecimal one with 0x");
      }
      if (value >> REGISTER_BITS[i] != 0) {
        throw new InputException(
            place, "R" + i + " has " + REGISTER_BITS[i] + " bits, too few for " + value);
      }
      values[i] = (int) value;
    }
    return values;
  }
}
