package org.beamstep.sim.color;

/**
 * One input of a DAC, and what drives it.
 *
 * @param bit of the DAC, 0 being the lowest
 * @param fromPalette whether the addressed palette entry drives it, and not the cell
 * @param sourceBit of the cell as stored, or of the same channel of that entry
 */
public record DacBit(Channel channel, int bit, boolean fromPalette, int sourceBit, boolean high) {}
