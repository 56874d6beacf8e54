package org.beamstep.trace.vcd;

import java.util.List;

/**
 * A signal of a trace. A bus that was dumped bit by bit is one signal of many parts.
 *
 * @param scope the dotted path above it; empty at the top
 * @param leaf its own name, without a range
 * @param logic false for reals, strings and events
 * @param parts most significant first
 */
public record TraceSignal(String scope, String leaf, boolean logic, List<Part> parts) {
  /**
   * One declaration.
   *
   * @param code the number under which its changes are reported
   * @param right the index of its least significant bit
   * @param ascending whether indexes grow towards that bit, as in {@code [0:7]}
   */
  public record Part(int code, int width, int right, boolean ascending) {
    /** Where an index lies, counted from the least significant bit; negative if it is not here. */
    public int position(int index) {
      long position = ascending ? (long) right - index : (long) index - right;
      return position >= 0 && position < width ? (int) position : -1;
    }

    int lowestIndex() {
      return ascending ? right - width + 1 : right;
    }
  }

  /** The dotted path. */
  public String name() {
    return scope.isEmpty() ? leaf : scope + "." + leaf;
  }

  public long width() {
    return parts.stream().mapToLong(Part::width).sum();
  }
}
