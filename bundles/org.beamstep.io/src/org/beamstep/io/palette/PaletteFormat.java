package org.beamstep.io.palette;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamstep.base.InputException;

/** The notations that a palette is written in. Each has all entries, as 24-bit RGB. */
public enum PaletteFormat {
  READMEMH("$readmemh", "hex", "mem", "memh", "vmem", "txt"),
  COE("Xilinx COE", "coe"),
  MIF("Intel MIF", "mif"),
  GPL("GIMP palette", "gpl");

  private final String title;
  private final List<String> extensions;

  PaletteFormat(String title, String... extensions) {
    this.title = title;
    this.extensions = List.of(extensions);
  }

  public static PaletteFormat of(Path file) throws InputException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(
            format ->
                format.extensions.stream().anyMatch(extension -> name.endsWith("." + extension)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "the name does not tell the palette's format; end it with .hex ($readmemh), .coe, .mif or .gpl"));
  }

  public String title() {
    return title;
  }

  /**
   * @param remark one line of plain text, for a comment at the top
   */
  public String write(int[] colors, String remark) {
    String words = "RRGGBB, " + colors.length + " entries";
    return switch (this) {
      case READMEMH ->
          "// " + remark + "\n// " + words + "\n" + join(colors, "%2$06X", "\n") + "\n";
      case COE ->
          "; "
              + remark
              + "\n; "
              + words
              + "\nmemory_initialization_radix=16;\nmemory_initialization_vector=\n"
              + join(colors, "%2$06X", ",\n")
              + ";\n";
      case MIF ->
          "-- "
              + remark
              + "\nWIDTH=24;\nDEPTH="
              + colors.length
              + ";\nADDRESS_RADIX=HEX;\nDATA_RADIX=HEX;\nCONTENT BEGIN\n"
              + join(colors, "  %1$02X : %2$06X;", "\n")
              + "\nEND;\n";
      case GPL ->
          "GIMP Palette\nName: Beamstep\nColumns: 16\n# "
              + remark
              + "\n"
              + join(colors, "%3$3d %4$3d %5$3d\tIndex %1$d", "\n")
              + "\n";
    };
  }

  /** The line's arguments are the index, the color, and its red, green and blue. */
  private static String join(int[] colors, String line, String separator) {
    return IntStream.range(0, colors.length)
        .mapToObj(
            i ->
                String.format(
                    Locale.ROOT,
                    line,
                    i,
                    colors[i],
                    colors[i] >> 16,
                    colors[i] >> 8 & 0xFF,
                    colors[i] & 0xFF))
        .collect(Collectors.joining(separator));
  }
}
