package org.beamstep.io.modes;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;
import org.beamstep.base.TextFiles;
import org.beamstep.model.spec.TimingSpec;

/** The preferred timing of a monitor: the first detailed timing of its EDID. */
public final class Edid {
  private static final int MAX_BYTES = 1 << 20;
  private static final int BLOCK = 128;
  private static final int FIRST_DESCRIPTOR = 54;
  private static final int DESCRIPTOR = 18;
  private static final int CTA_TAG = 2;
  private static final int NAME_TAG = 0xFC;
  private static final int INTERLACED = 0x80;
  private static final int STEREO = 0x60;
  private static final int SEPARATE_SYNC = 0x18;

  private final Path file;
  private final byte[] bytes;

  private Edid(Path file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
  }

  /** Takes the binary, or hexadecimal text as edid-decode, xrandr, xxd or hexdump -C print it. */
  public static ImportedTiming read(Path file) throws InputException {
    byte[] raw = TextFiles.readBytes(file, MAX_BYTES, "an EDID");
    boolean binary =
        HexFormat.of().formatHex(raw, 0, Math.min(raw.length, Long.BYTES)).equals(EdidDump.HEADER);
    byte[] bytes = binary ? raw : EdidDump.bytes(TextFiles.decode(raw));
    if (bytes.length == 0) {
      throw new InputException(
          file, "no EDID here: one starts with 00 FF FF FF FF FF FF 00, in binary or hexadecimal");
    }
    return new Edid(file, bytes).preferred();
  }

  private ImportedTiming preferred() throws InputException {
    checkBlock(0);
    for (int at = FIRST_DESCRIPTOR; at + DESCRIPTOR < BLOCK; at += DESCRIPTOR) {
      if (clockHz(at) > 0) {
        return detailedTiming(at);
      }
    }
    for (int block = BLOCK; block <= BLOCK * at(BLOCK - 2); block += BLOCK) {
      checkBlock(block);
      int offset = at(block + 2);
      if (at(block) == CTA_TAG
          && offset >= 4
          && offset + DESCRIPTOR < BLOCK
          && clockHz(block + offset) > 0) {
        return detailedTiming(block + offset);
      }
    }
    throw new InputException(
        file, "this EDID has no detailed timing; import one of its modes by name");
  }

  private void checkBlock(int start) throws InputException {
    if (bytes.length < start + BLOCK) {
      throw new InputException(
          file, "the EDID is cut short: it has " + bytes.length + " bytes of " + (start + BLOCK));
    }
    if (IntStream.range(start, start + BLOCK).map(this::at).sum() % 256 != 0) {
      throw new InputException(
          file,
          "block "
              + start / BLOCK
              + " of the EDID fails its checksum; read it from the monitor again");
    }
  }

  private ImportedTiming detailedTiming(int d) throws InputException {
    Place place = Place.of(file);
    int flags = at(d + 17);
    if ((flags & INTERLACED) != 0) {
      throw ModeNames.interlaced("the EDID's preferred timing", place);
    }
    boolean separate = (flags & SEPARATE_SYNC) == SEPARATE_SYNC;
    int high = at(d + 11);
    // The blanking includes both borders, and the front porch starts after the first.
    int hActive = at(d + 2) | (at(d + 4) >> 4) << 8;
    int hStart = hActive + at(d + 15) + (at(d + 8) | (high >> 6) << 8);
    int hEnd = hStart + (at(d + 9) | (high >> 4 & 3) << 8);
    int hTotal = hActive + (at(d + 3) | (at(d + 4) & 0xF) << 8);
    int vActive = at(d + 5) | (at(d + 7) >> 4) << 8;
    int vStart = vActive + at(d + 16) + (at(d + 10) >> 4 | (high >> 2 & 3) << 4);
    int vEnd = vStart + ((at(d + 10) & 0xF) | (high & 3) << 4);
    int vTotal = vActive + (at(d + 6) | (at(d + 7) & 0xF) << 8);
    TimingSpec timing =
        Axis.timing(
            clockHz(d),
            new Axis(hActive, hStart, hEnd, hTotal, separate && (flags & 2) != 0)
                .checked("horizontal", place),
            new Axis(vActive, vStart, vEnd, vTotal, separate && (flags & 4) != 0)
                .checked("vertical", place),
            1,
            1);
    if (!separate || (flags & STEREO) != 0) {
      throw new InputException(
          place,
          "the preferred timing has "
              + (separate ? "stereo" : "composite sync")
              + ", which is not modelled; for the rest, import "
              + Modelines.format(timing));
    }
    List<String> notes =
        at(d + 15) + at(d + 16) == 0 ? List.of() : List.of("The borders count as porch.");
    return new ImportedTiming(timing, "Preferred timing in the EDID of " + monitorName(), notes);
  }

  private String monitorName() {
    for (int d = FIRST_DESCRIPTOR; d + DESCRIPTOR < BLOCK; d += DESCRIPTOR) {
      if (clockHz(d) == 0 && at(d + 3) == NAME_TAG) {
        return new String(bytes, d + 5, DESCRIPTOR - 5, StandardCharsets.ISO_8859_1)
            .replaceFirst("(?s)[^ -~].*", "")
            .strip();
      }
    }
    return "an unnamed monitor";
  }

  private long clockHz(int descriptor) {
    return 10_000L * (at(descriptor) | at(descriptor + 1) << 8);
  }

  private int at(int offset) {
    return bytes[offset] & 0xFF;
  }
}
