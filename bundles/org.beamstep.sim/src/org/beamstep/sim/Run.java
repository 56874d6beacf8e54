package org.beamstep.sim;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.beamstep.base.Progress;
import org.beamstep.sim.buffer.Viewport;
import org.eclipse.jdt.annotation.Nullable;

/** Runs a program from reset to its end, in spans. */
public final class Run {
  /** Spans and commands between two progress reports. */
  private static final int REPORT_EVERY = 1 << 10;

  private final Machine machine;
  private final Progress progress;
  private final RunLength length;
  private final Map<Integer, Verdict> verdicts = new TreeMap<>();
  private int steps;

  private Run(Program program, RunLength length, Progress progress) {
    machine = new Machine(program);
    this.length = length;
    this.progress = progress;
  }

  /** Progress counts frames. */
  public static RunSummary of(Program program, RunLength length, Progress progress) {
    return new Run(program, length, progress).run();
  }

  private RunSummary run() {
    int[] crcs = new int[16];
    int frames = 0;
    Viewport viewport;
    do {
      viewport = machine.scan().scroll().shown();
      runTo(machine.clock() + machine.spec().timing().frameClocks());
      if (frames == crcs.length) {
        crcs = Arrays.copyOf(crcs, 2 * frames);
      }
      crcs[frames++] = machine.screen().crc();
    } while (!length.endsAt(machine));
    return new RunSummary(machine, Arrays.copyOf(crcs, frames), viewport, verdicts);
  }

  private void runTo(long clock) {
    while (machine.clock() < clock || machine.instant()) {
      if (machine.instant()) {
        note(Verdict.of(machine));
        machine.retire();
      } else {
        machine.span(clock - machine.clock());
      }
      if (steps++ % REPORT_EVERY == 0) {
        progress.report(machine.beam().frame(), length.total());
      }
    }
  }

  private void note(@Nullable Verdict verdict) {
    if (verdict != null) {
      Verdict known = verdicts.get(verdict.statement().line());
      if (known == null || known.holds() && !verdict.holds()) {
        verdicts.put(verdict.statement().line(), verdict);
      }
    }
  }
}
