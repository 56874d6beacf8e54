package org.beamstep.trace.compare;

import java.util.Optional;
import org.beamstep.base.Picture;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;

/** The model's last frame, over and over. A panel may send its lines in any order. */
final class SettledReference implements Reference {
  private final TimingSpec timing;
  private final boolean panel;
  private final long lastFrame;
  private final long[] lineClocks;
  private final Picture picture;

  private SettledReference(Machine machine, Progress progress) {
    timing = machine.spec().timing();
    panel = machine.spec().panel() != null;
    lastFrame = machine.clock() - timing.frameClocks();
    lineClocks = new long[timing.vActive()];
    // A panel may still hold stale lines when the script is done.
    for (int stale = panel ? lineClocks.length : 0; stale > 0; ) {
      int line = machine.scan().shownLine();
      if (line != IDLE && lineClocks[line] == 0) {
        lineClocks[line] = machine.clock();
        stale--;
      }
      step(machine, progress);
    }
    picture = machine.screen().picture();
  }

  /** Empty if the script is still at work after this many frames. */
  static Optional<Reference> within(long frames, Program program, Progress progress) {
    Machine machine = new Machine(program);
    do {
      step(machine, progress);
    } while (!machine.afterIdleFrame() && machine.beam().frame() < frames);
    return machine.afterIdleFrame()
        ? Optional.of(new SettledReference(machine, progress))
        : Optional.empty();
  }

  @Override
  public TimingSpec timing() {
    return timing;
  }

  @Override
  public Scan scan() {
    return (sent, row) -> {
      if (sent == IDLE || sent >= picture.height()) {
        return IDLE;
      }
      System.arraycopy(picture.pixels(), sent * row.length, row, 0, row.length);
      return sent;
    };
  }

  @Override
  public long clockOf(long frame, int period, int line) {
    return panel && line != IDLE ? lineClocks[line] : lastFrame + (long) period * timing.hTotal();
  }

  private static void step(Machine machine, Progress progress) {
    progress.report(0, -1);
    machine.runTo(machine.clock() + machine.spec().timing().hTotal());
  }
}
