package org.beamstep.sirius.services;

import java.util.Optional;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Window;
import org.beamstep.sim.Machine;
import org.beamstep.sim.write.RangeComparator;

/**
 * What the diagrams show of a suspended debug session. It names parts, since the session runs a
 * copy of the configuration.
 *
 * @param window the selected window
 * @param min the MIN register, which {@code range} may have set apart from the window's
 * @param region the region that the scan reads
 */
public record Suspension(String window, int min, int max, boolean bypass, String region) {
  public static Suspension of(Machine machine) {
    RangeComparator comparator = machine.port().comparator();
    return new Suspension(
        machine.window().name(),
        comparator.min(),
        comparator.max(),
        comparator.bypass(),
        machine.scan().scroll().shown().region().name());
  }

  /** The badge that a part gets, if any. */
  public Optional<Badge> badge(Element part) {
    String range = "MIN " + min + ", MAX " + max;
    if (part instanceof Region it && Parts.name(it).equals(region)) {
      return Optional.of(
          new Badge(Badge.Kind.LIVE, "Live region: the scan reads it in this frame"));
    }
    if (part instanceof Window it) {
      if (Parts.name(it).equals(window)) {
        return Optional.of(
            new Badge(
                Badge.Kind.SELECTED, "Selected window: " + range + (bypass ? ", bypass on" : "")));
      }
      if (!bypass && (it.getMin() < min || it.getMax() > max)) {
        String extent = it.getMax() < min || it.getMin() > max ? "Protected" : "Partly protected";
        return Optional.of(
            new Badge(Badge.Kind.PROTECTED, extent + " from " + window + ": " + range));
      }
    }
    return Optional.empty();
  }
}
