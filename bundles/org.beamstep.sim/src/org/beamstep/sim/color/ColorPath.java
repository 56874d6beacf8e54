package org.beamstep.sim.color;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.spec.ColorSpec;

/** From a stored value to the color pins: multiplexers, palette and DACs. */
public final class ColorPath {
  private final ColorSpec spec;

  /** Three bytes an entry, each as wide as a DAC. */
  private final int[] palette;

  /** Each entry on the pins, for indexed mode. */
  private final int[] entryColors;

  private ColorMode mode;
  private long changes;

  public ColorPath(ColorSpec spec) {
    this.spec = spec;
    palette = new int[ColorSpec.PALETTE_SIZE];
    entryColors = new int[ColorSpec.PALETTE_SIZE];
    mode = spec.mode();
    loadDirectPalette();
    for (var entry : spec.entries().entrySet()) {
      setEntry(entry.getKey(), entry.getValue());
    }
  }

  public ColorPath(ColorPath original) {
    spec = original.spec;
    palette = original.palette.clone();
    entryColors = original.entryColors.clone();
    mode = original.mode;
    changes = original.changes;
  }

  public ColorMode mode() {
    return mode;
  }

  public void setMode(ColorMode mode) {
    this.mode = mode;
    changes++;
  }

  /** A count that stays the same for as long as every value keeps its color. */
  public long changes() {
    return changes;
  }

  /** An entry's bits: three bytes, of which 6-bit DACs use bits 5..0. */
  public int entry(int index) {
    return palette[index];
  }

  /** The color that an entry gives in indexed mode. */
  public int entryRgb(int index) {
    return entryColors[index];
  }

  /** All of {@link #entryRgb}, for reading only. */
  public int[] entryColors() {
    return entryColors;
  }

  public void setEntry(int index, int rgb) {
    load(index, spec.dacBits() == 8 ? rgb : rgb >> 2 & 0x3F3F3F);
  }

  /** Loads the lower half of the palette for the present mode, if that is a direct one. */
  public void loadDirectPalette() {
    if (mode != ColorMode.INDEXED) {
      DirectPalette direct = new DirectPalette(spec, mode);
      for (int address = 0; address < DirectPalette.ENTRIES; address++) {
        load(address, direct.entry(address));
      }
    }
  }

  /** The entry that a value addresses. */
  public int paletteAddress(int value) {
    return mode == ColorMode.INDEXED
        ? value & 0xFF
        : DirectWiring.paletteAddress(DirectWiring.reorder(mode, value), spec.dacBits());
  }

  /** The inputs of the three DACs for a value, a byte each. */
  public int dacInputs(int value) {
    int entry = palette[paletteAddress(value)];
    return mode == ColorMode.INDEXED
        ? entry
        : DirectWiring.dacInputs(DirectWiring.reorder(mode, value), entry, spec.dacBits());
  }

  /** The color of a value on the pins, as 0xRRGGBB. */
  public int rgb(int value) {
    return pins(dacInputs(value));
  }

  /** Where each DAC input for a value comes from: red, green, blue, each from its top bit down. */
  public List<DacBit> sources(int value) {
    List<DacBit> bits = new ArrayList<>();
    for (Channel channel : Channel.values()) {
      for (int bit = spec.dacBits() - 1; bit >= 0; bit--) {
        boolean high = (channel.of(dacInputs(value)) >> bit & 1) == 1;
        bits.add(
            mode == ColorMode.INDEXED
                ? new DacBit(channel, bit, true, bit, high)
                : DirectWiring.source(mode, value, spec.dacBits(), channel, bit, high));
      }
    }
    return bits;
  }

  /** Whether every value has the same color in both. */
  public boolean showsSameAs(ColorPath other) {
    return mode == other.mode && Arrays.equals(palette, other.palette);
  }

  private void load(int index, int bits) {
    palette[index] = bits;
    entryColors[index] = pins(bits);
    changes++;
  }

  private int pins(int dacInputs) {
    return spec.dacBits() == 8 ? dacInputs : dacInputs << 2 | dacInputs >> 4 & 0x030303;
  }
}
