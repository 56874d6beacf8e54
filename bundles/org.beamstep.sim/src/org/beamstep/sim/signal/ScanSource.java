package org.beamstep.sim.signal;

import org.beamstep.model.spec.FontSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.scan.Scan;
import org.beamstep.sim.write.Sweep;

/**
 * A signal that follows from the cell under the beam.
 *
 * @param afterFont whether it takes the character generator's output, where there is one
 */
record ScanSource(Source.Of value, boolean afterFont) implements Source {
  @Override
  public long read(Machine machine, int lane) {
    Scan scan = machine.scan();
    return scan.de() ? value.apply(machine, afterFont ? scan.colorValue() : scan.cell()) : 0;
  }

  @Override
  public Bounds over(Machine machine, int clocks) {
    Scan scan = machine.scan();
    Bounds bounds = Bounds.of(read(machine, 0));
    FontSpec font = machine.spec().font();
    if (!scan.de() || clocks == 1) {
      return bounds;
    }
    if (afterFont && font != null) {
      return bounds
          .with(value.apply(machine, font.foreground()))
          .with(value.apply(machine, font.background()));
    }
    Sweep beat = machine.beat();
    if (beat != null && beat.y() == scan.shownY()) {
      return Bounds.ANY;
    }
    int address = scan.addresses().counter();
    int end = address + (int) Signal.cellsPassed(machine, clocks - 1) + 1;
    for (; address < end; address += scan.memory().runLength(address, end - address)) {
      bounds = bounds.with(value.apply(machine, scan.memory().get(address)));
    }
    return bounds;
  }
}
