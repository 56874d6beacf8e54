package org.beamstep.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.beamstep.base.InputException;
import org.beamstep.io.load.Checked;
import org.beamstep.io.load.Programs;
import org.beamstep.io.load.Siblings;
import org.beamstep.sim.Program;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The configuration and its script, as a mixin. */
final class ProgramOptions {
  @Parameters(index = "0", paramLabel = "X.display", description = "The configuration.")
  private @Nullable Path display;

  @Option(
      names = "--script",
      paramLabel = "F",
      description = "The script. Default: X.scan, or just init if there is none.")
  private @Nullable Path script;

  Path display() {
    return Objects.requireNonNull(display);
  }

  Program load() throws InputException {
    return check().valid();
  }

  Checked check() throws InputException {
    return Programs.check(display(), script);
  }

  /** Refuses an output that would replace the configuration or its script. */
  void protect(Path output) throws InputException, IOException {
    Path scriptFile = script;
    for (Path input :
        List.of(
            display(),
            scriptFile == null ? Siblings.scriptOf(display()).orElse(display()) : scriptFile)) {
      if (Files.exists(output) && Files.isSameFile(output, input)) {
        throw new InputException(
            output, "cannot write: this is an input of the command; choose another name");
      }
    }
  }
}
