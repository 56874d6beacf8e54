package org.beamstep.sim.timeline;

import java.util.List;
import org.beamstep.model.display.ColorMode;
import org.beamstep.sim.Machine;
import org.beamstep.sim.color.ColorPath;
import org.beamstep.sim.color.DacBit;
import org.beamstep.sim.scan.CharacterGenerator;
import org.beamstep.sim.scan.Scan;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How a screen dot got its color, in the clock that showed it.
 *
 * @param x the location on the virtual screen, like {@code y}
 * @param value the stored value
 * @param glyphRow the character generator's row, bit 7 leftmost; -1 without a font
 * @param entry the bits of the palette entry at {@code paletteAddress}
 * @param dacInputs a byte for each DAC
 * @param black whether {@code init} blanked the pins
 * @param rgb on the pins
 */
public record WayOut(
    long clock,
    int x,
    int y,
    int memory,
    int address,
    int value,
    int glyphRow,
    int raster,
    int dotInCell,
    ColorMode mode,
    int paletteAddress,
    int entry,
    int dacInputs,
    List<DacBit> sources,
    boolean black,
    int rgb) {

  /** Of the dot under the beam; null while {@code de} is low. */
  public static @Nullable WayOut of(Machine machine) {
    Scan scan = machine.scan();
    if (!scan.de()) {
      return null;
    }
    ColorPath colors = scan.colors();
    CharacterGenerator font = scan.font();
    int color = scan.colorValue();
    return new WayOut(
        machine.clock(),
        scan.shownX(),
        scan.shownY(),
        scan.scroll().shown().memory(),
        scan.addresses().counter(),
        scan.cell(),
        font == null ? -1 : font.glyphRow(scan.cell(), scan.raster()),
        scan.raster(),
        scan.beam().dotInCell(),
        colors.mode(),
        colors.paletteAddress(color),
        colors.entry(colors.paletteAddress(color)),
        colors.dacInputs(color),
        colors.sources(color),
        machine.black(),
        machine.rgb());
  }
}
