package org.beamstep.cli.commands;

import java.io.IOException;
import org.beamstep.base.InputException;
import picocli.CommandLine.Command;

/** {@code beamstep import}. */
@Command(
    name = "import",
    sortOptions = false,
    description = "Start a configuration from a video mode.")
public final class ImportCommand extends BaseCommand {
  @Override
  public int call() throws InputException, IOException {
    throw misuse("not available yet");
  }
}
