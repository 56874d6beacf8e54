package org.beamstep.cli.commands;

import java.io.IOException;
import org.beamstep.base.InputException;
import picocli.CommandLine.Command;

/** {@code beamstep measure}. */
@Command(
    name = "measure",
    sortOptions = false,
    description = "Measure a video trace's timing, with no model.")
public final class MeasureCommand extends BaseCommand {
  @Override
  public int call() throws InputException, IOException {
    throw misuse("not available yet");
  }
}
