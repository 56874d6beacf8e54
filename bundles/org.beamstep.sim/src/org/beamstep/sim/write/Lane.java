package org.beamstep.sim.write;

/**
 * One location's write within a beat, with every value on its way.
 *
 * @param window the window that draws or is being painted, by file order; -1 where none covers the
 *     location
 * @param data the stored value of the task's color code
 * @param result the ALU's output; for {@link Outcome#INIT}, the data
 */
public record Lane(
    int x,
    int y,
    int window,
    int old,
    int data,
    AluOp alu,
    int result,
    RangeComparator comparator,
    Outcome outcome) {
  /** The multiplexer's output. */
  public int stored() {
    return outcome == Outcome.PROTECTED ? old : result;
  }
}
