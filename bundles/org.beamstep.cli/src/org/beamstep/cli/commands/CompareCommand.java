package org.beamstep.cli.commands;

import java.io.IOException;
import org.beamstep.base.InputException;
import picocli.CommandLine.Command;

/** {@code beamstep compare}. */
@Command(name = "compare", sortOptions = false, description = "Hold a trace against the model.")
public final class CompareCommand extends BaseCommand {
  @Override
  public int call() throws InputException, IOException {
    throw misuse("not available yet");
  }
}
