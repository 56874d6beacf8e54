package org.beamstep.cli.commands;

import java.io.IOException;
import org.beamstep.base.InputException;
import picocli.CommandLine.Command;

/** {@code beamstep export}. */
@Command(
    name = "export",
    sortOptions = false,
    description = "Write a configuration for other tools.")
public final class ExportCommand extends BaseCommand {
  @Override
  public int call() throws InputException, IOException {
    throw misuse("not available yet");
  }
}
