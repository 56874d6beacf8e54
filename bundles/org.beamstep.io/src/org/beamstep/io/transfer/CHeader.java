package org.beamstep.io.transfer;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.beamstep.base.Numbers;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.model.spec.MemorySpec;
import org.beamstep.model.spec.PanelSpec;
import org.beamstep.model.spec.RegionSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.model.spec.WindowSpec;

/** A configuration's numbers for a driver, as C that C++ takes too. */
final class CHeader {
  private static final int LONGEST_NAME = 40;
  private static final int VALUES_A_LINE = 8;

  private final StringBuilder text = new StringBuilder();
  private final Set<String> taken = new HashSet<>();
  private final String prefix;

  private CHeader(String name) {
    String word = identifier(name);
    prefix = (word.matches("[A-Z].*") ? word : identifier("DISPLAY_" + word)) + "_";
  }

  /**
   * @param remark one line of plain text, for a comment at the top
   */
  static String write(AdapterSpec spec, int[] palette, String remark) {
    CHeader header = new CHeader(spec.name());
    String guard = header.prefix + "BEAMSTEP_H";
    header.text.append(
        "/* "
            + remark
            + " */\n#ifndef "
            + guard
            + "\n#define "
            + guard
            + "\n\n#include <stdint.h>\n\n");
    header.define("NAME", literal(spec.name()));
    header.timing(spec.timing());
    header.buffer(spec.buffer(), spec.color());
    header.section(
        "Windows, lowest priority first. A task may write where MIN <= old value <= MAX.");
    header.define("WINDOWS", spec.windows().size());
    spec.windows().forEach(header::window);
    PanelSpec panel = spec.panel();
    if (panel != null) {
      header.section("Panel: M and N where no ratio matches, and the lines that a FIFO holds.");
      header.define("PANEL_REFRESH_LINES", panel.refreshLines());
      header.define("PANEL_REWRITE_LINES", panel.rewriteLines());
      header.define("PANEL_FIFO_DEPTH", panel.fifoDepth());
    }
    header.section("The palette at reset, as 0xRRGGBB.");
    header.array(
        "uint32_t",
        "PALETTE",
        Arrays.stream(palette).mapToObj(rgb -> Numbers.formatRgb(rgb).replace("#", "0x")).toList());
    return header.text + "\n#endif\n";
  }

  private void timing(TimingSpec timing) {
    section("Timing, in dots and lines.");
    define("PIXEL_CLOCK_HZ", timing.pixelClockHz());
    axis(
        "H_",
        timing.hSyncPositive(),
        timing.hActive(),
        timing.hFront(),
        timing.hSync(),
        timing.hBack(),
        timing.hTotal());
    axis(
        "V_",
        timing.vSyncPositive(),
        timing.vActive(),
        timing.vFront(),
        timing.vSync(),
        timing.vBack(),
        timing.vTotal());
    define("CELL_WIDTH", timing.cellWidth());
    define("CELL_HEIGHT", timing.cellHeight());
    define("COLUMNS", timing.columns());
    define("ROWS", timing.rows());
  }

  private void axis(String owner, boolean positive, int... lengths) {
    defineAll(owner, "ACTIVE FRONT SYNC BACK TOTAL", lengths);
    define(owner + "SYNC_POSITIVE", positive ? 1 : 0);
  }

  private void buffer(BufferSpec buffer, ColorSpec color) {
    section("The virtual screen and its refresh memories, in cells.");
    defineAll("BUFFER_", "WIDTH HEIGHT LANES", buffer.width(), buffer.height(), buffer.lanes());
    define("CELL_BITS", color.cellBits());
    define("DAC_BITS", color.dacBits());
    define("COLOR_MODE", literal(color.mode().getLiteral()));
    for (int index = 0; index < buffer.memories().size(); index++) {
      MemorySpec memory = buffer.memories().get(index);
      defineAll(
          owner("MEMORY", memory.name()),
          "INDEX WIDTH HEIGHT",
          index,
          memory.width(),
          memory.height());
      for (RegionSpec region : memory.regions()) {
        String owner = owner("REGION", region.name());
        bounds(owner, region.bounds());
        defineAll(
            owner,
            "MEMORY ADDRESS",
            index,
            region.address(region.bounds().x(), region.bounds().y(), memory.width()));
      }
    }
  }

  private void window(WindowSpec window) {
    String owner = owner("WINDOW", window.name());
    bounds(owner, window.bounds());
    defineAll(owner, "MIN MAX BACKGROUND", window.min(), window.max(), window.background());
    define(owner + "SHAPE", literal(window.shape().getLiteral()));
    array("int32_t", owner + "POINTS", window.points());
    array("uint16_t", owner + "TRANSLATION", window.translation());
  }

  /** Names that differ only in what C cannot spell get numbers. */
  private String owner(String kind, String name) {
    String wanted = identifier(kind + "_" + name);
    String owner = wanted;
    for (int number = 2; !taken.add(owner); number++) {
      owner = wanted + "_" + number;
    }
    text.append('\n');
    define(owner + "_NAME", literal(name));
    return owner + "_";
  }

  private void bounds(String owner, Rect bounds) {
    defineAll(owner, "X Y WIDTH HEIGHT", bounds.x(), bounds.y(), bounds.width(), bounds.height());
  }

  private void defineAll(String owner, String names, int... values) {
    String[] each = names.split(" ");
    for (int i = 0; i < values.length; i++) {
      define(owner + each[i], values[i] < 0 ? "(" + values[i] + ")" : Integer.toString(values[i]));
    }
  }

  private void define(String name, Object value) {
    text.append("#define ").append(prefix).append(name).append(' ').append(value).append('\n');
  }

  private void array(String type, String name, List<?> values) {
    if (!values.isEmpty()) {
      text.append(
          "static const "
              + type
              + " "
              + (prefix + name).toLowerCase(Locale.ROOT)
              + "["
              + values.size()
              + "] = {");
      for (int i = 0; i < values.size(); i++) {
        text.append(i % VALUES_A_LINE == 0 ? "\n  " : " ").append(values.get(i)).append(',');
      }
      text.append("\n};\n");
    }
  }

  private void section(String title) {
    text.append("\n/* ").append(title).append(" */\n");
  }

  private static String identifier(String name) {
    String word =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+", "_");
    return word.substring(0, Math.min(word.length(), LONGEST_NAME))
        .replaceAll("^_|_$", "")
        .toUpperCase(Locale.ROOT);
  }

  /**
   * The only way that a user's text gets into the header. A question mark could start a trigraph.
   */
  private static String literal(String value) {
    StringBuilder out = new StringBuilder("\"");
    for (byte b : value.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b >= ' ' && b <= '~' && "\"\\?".indexOf(b) < 0;
      out.append(plain ? Character.toString(b) : String.format(Locale.ROOT, "\\%03o", b & 0xFF));
    }
    return out.append('"').toString();
  }
}
