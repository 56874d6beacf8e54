package org.beamstep.cli.commands;

import java.io.IOException;
import org.beamstep.base.InputException;
import picocli.CommandLine.Command;

/** {@code beamstep signals}. */
@Command(name = "signals", sortOptions = false, description = "List a trace's signals.")
public final class SignalsCommand extends BaseCommand {
  @Override
  public int call() throws InputException, IOException {
    throw misuse("not available yet");
  }
}
