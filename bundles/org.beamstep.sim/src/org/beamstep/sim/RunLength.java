package org.beamstep.sim;

/**
 * When a run ends.
 *
 * @param frames a frame count, or 0 to end with the first frame in which no command used a clock
 */
public record RunLength(long frames) {
  public static final RunLength UNTIL_IDLE = new RunLength(0);

  /** Whether a run ends where the machine is. */
  public boolean endsAt(Machine machine) {
    return frames == 0
        ? machine.afterIdleFrame()
        : machine.beam().frame() == frames && machine.beam().clockInFrame() == 0;
  }

  /** For a progress report: the frame count, or -1. */
  public long total() {
    return frames == 0 ? -1 : frames;
  }
}
