package org.beamstep.trace.pins;

import java.util.List;
import java.util.Locale;

/** The part that a signal of a trace can play. */
public enum Pin {
  CLK(1, "Pixel clock; pins are read just before it rises"),
  CE(1, "Clock enable; clocks in which it is low are skipped"),
  RESET(1, "Reset, of either polarity; clocks in reset are skipped"),
  HSYNC(1, "Horizontal sync"),
  VSYNC(1, "Vertical sync"),
  DE(1, "Data enable, high during the picture"),
  RED(16, "Red, most significant bit first"),
  GREEN(16, "Green, most significant bit first"),
  BLUE(16, "Blue, most significant bit first"),
  RGB(48, "One packed bus in place of red, green and blue"),
  LINE(32, "The line that a panel is being sent");

  public static final List<Pin> CHANNELS = List.of(RED, GREEN, BLUE);

  private final int widest;
  private final String description;

  Pin(int widest, String description) {
    this.widest = widest;
    this.description = description;
  }

  /** The name in {@code --map}, in messages and in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  /** Whether a signal of this many bits can drive the pin. */
  public boolean takes(long width) {
    return width >= 1 && width <= widest && (this != RGB || !Source.packing(width).isEmpty());
  }

  String widths() {
    if (this == RGB) {
      return "8 (3:3:2), 16 (5:6:5), 32 or three times a channel's bits; map red, green and blue to slices of it";
    }
    return widest == 1
        ? "1; pick a bit, as in name[0]"
        : "at most " + widest + "; pick a slice, as in name[7:0]";
  }
}
