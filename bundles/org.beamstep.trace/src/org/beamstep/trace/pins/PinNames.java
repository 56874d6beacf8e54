package org.beamstep.trace.pins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.beamstep.trace.vcd.TraceSignal;

/** The names that people give to video pins. */
final class PinNames {
  /**
   * A signal whose name suits a pin.
   *
   * @param rank lower is likelier
   * @param family the words around the name proper: {@code vga} for {@code vga_hs} and {@code
   *     vga_r}
   */
  record Candidate(Pin pin, TraceSignal signal, boolean inverted, int rank, String family) {}

  private record Meaning(Pin pin, int rank) {}

  private static final Pattern BREAK = Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])");
  private static final Set<String> AFFIXES =
      Set.of(
          "i", "o", "io", "in", "out", "w", "wire", "reg", "q", "s", "sig", "pin", "port", "tb",
          "dut", "top", "sim", "sys", "vga", "video", "vid", "lcd", "tft", "hdmi", "dvi", "dpi",
          "sdl", "disp", "display", "crt", "panel", "dac", "pix", "pixel", "px");
  private static final Set<String> NEGATIONS = Set.of("n", "l", "ni", "no");
  private static final Map<String, Meaning> MEANINGS = meanings();

  /** For a name with a stray word, or none but "clk" that is known. */
  private static final int LOOSE = 100;

  private PinNames() {}

  static Optional<Candidate> read(TraceSignal signal) {
    List<String> words = new ArrayList<>(List.of(BREAK.split(signal.leaf())));
    words.replaceAll(word -> word.toLowerCase(Locale.ROOT));
    words.remove("");
    if (!signal.logic() || words.size() > 8) {
      return Optional.empty();
    }
    // The longest run of words that means something wins: clk_en is no clock.
    for (int length = words.size(); length > 0; length--) {
      for (int from = 0; from + length <= words.size(); from++) {
        Meaning meaning = MEANINGS.get(String.join("", words.subList(from, from + length)));
        if (meaning != null && meaning.pin().takes(signal.width())) {
          Optional<Candidate> candidate = candidate(signal, meaning, words, from, from + length);
          if (candidate.isPresent()) {
            return candidate;
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Candidate> candidate(
      TraceSignal signal, Meaning meaning, List<String> words, int from, int to) {
    Pin pin = meaning.pin();
    String core = String.join("", words.subList(from, to));
    List<String> others = new ArrayList<>(words);
    others.subList(from, to).clear();
    boolean negated = others.removeAll(NEGATIONS);
    // r_ and _r mark a register, unless the r is all there is.
    boolean usual =
        others.stream()
            .allMatch(word -> AFFIXES.contains(word) || word.equals("r") && core.length() > 1);
    boolean distinct =
        pin == Pin.CLK
            || core.endsWith("sync")
            || Set.of("red", "green", "blue", "rgb", "de").contains(core);
    if (!usual && !distinct) {
      return Optional.empty();
    }
    boolean inverted = pin == Pin.DE && negated != core.equals("blank");
    return Optional.of(
        new Candidate(
            pin, signal, inverted, meaning.rank() + (usual ? 0 : LOOSE), String.join("_", others)));
  }

  private static Map<String, Meaning> meanings() {
    Map<Pin, String> names = new HashMap<>();
    names.put(
        Pin.CLK,
        "pixelclk pixelclock pixclk clkpix clkpixel pclk pxclk dotclk dotclock dclk vgaclk clkvga vidclk clkvid videoclk clkvideo lcdclk clk clock ck clk25 clk25m clk25mhz aclk sysclk");
    names.put(
        Pin.CE,
        "pixelce pixce cepix cepixel pixelen pixen pixstb pixelstb pixeltick pixtick ptick clken clkena clkenable clockenable ce cen");
    names.put(
        Pin.RESET,
        "rstpix pixrst reset rst resetn rstn nreset nrst resetb rstb areset aresetn arst arstn srst");
    names.put(Pin.HSYNC, "hsync hs hsyncn nhsync hsn horizsync horizontalsync synch");
    names.put(Pin.VSYNC, "vsync vs vsyncn nvsync vsn vertsync verticalsync syncv");
    names.put(
        Pin.DE,
        "de den vde dataenable dataen displayenable displayen dispen dispena displayon videoon vidon activevideo videoactive blankn nblank blank active visible indisplayarea");
    names.put(Pin.RED, "red r");
    names.put(Pin.GREEN, "green grn g");
    names.put(Pin.BLUE, "blue blu b");
    names.put(
        Pin.RGB,
        "rgb rgb888 rgb666 rgb565 rgb444 rgb332 rgbdata pixeldata pixdata videodata viddata lcddata pixel color colour");
    names.put(Pin.LINE, "line panelline");
    Map<String, Meaning> meanings = new HashMap<>();
    names.forEach(
        (pin, list) -> {
          int rank = 0;
          for (String name : list.split(" ")) {
            meanings.put(name, new Meaning(pin, rank++));
          }
        });
    return meanings;
  }
}
