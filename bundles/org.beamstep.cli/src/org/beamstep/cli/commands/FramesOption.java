package org.beamstep.cli.commands;

import org.beamstep.sim.RunLength;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** How long to run, as a mixin. */
final class FramesOption {
  @Option(
      names = "--frames",
      paramLabel = "N",
      description =
          "Run N frames. Default: up to the first frame in which no command used a clock.")
  private @Nullable Integer frames;

  RunLength length(BaseCommand command) {
    Integer count = frames;
    if (count != null && count < 1) {
      throw command.misuse("--frames must be at least 1, not " + count);
    }
    return count == null ? RunLength.UNTIL_IDLE : new RunLength(count);
  }
}
