package org.beamstep.sim.write;

import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.WindowSpec;

/** Puts the comparator's verdicts into words, for hovers, histories and the command line alike. */
public final class Reasons {
  private Reasons() {}

  /** For example: (4,3) holds 18, above MAX 11: protected, belongs to w3. */
  public static String ofLocation(
      int x, int y, int value, RangeComparator comparator, AdapterSpec spec) {
    String verdict =
        comparator.inRange(value)
            ? "writable"
            : comparator.bypass() ? "writable by bypass" : "protected";
    return "("
        + x
        + ","
        + y
        + ") holds "
        + value
        + ", "
        + position(value, comparator)
        + ": "
        + verdict
        + ", "
        + owner(value, spec);
  }

  /** The outcome's label, then why. */
  public static String ofWrite(Lane lane, AdapterSpec spec) {
    RangeComparator comparator = lane.comparator();
    String old = lane.old() + " is " + position(lane.old(), comparator);
    String why =
        switch (lane.outcome()) {
          case INIT -> "past the comparator";
          case WRITTEN -> comparator.inRange(lane.old()) ? old : old + ", but bypass is on";
          case PROTECTED -> old + " and " + owner(lane.old(), spec);
          case ESCAPE ->
              lane.result()
                  + " is "
                  + position(lane.result(), comparator)
                  + " and "
                  + owner(lane.result(), spec);
        };
    return lane.outcome().label() + ": " + why;
  }

  /** For example: belongs to w3. */
  public static String owner(int value, AdapterSpec spec) {
    return "belongs to " + spec.owner(value).map(WindowSpec::name).orElse("no window");
  }

  private static String position(int value, RangeComparator comparator) {
    if (!comparator.atLeastMin(value)) {
      return "below MIN " + comparator.min();
    }
    return comparator.atMostMax(value)
        ? "within " + comparator.min() + ".." + comparator.max()
        : "above MAX " + comparator.max();
  }
}
