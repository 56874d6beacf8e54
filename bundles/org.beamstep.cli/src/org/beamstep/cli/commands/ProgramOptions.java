package org.beamstep.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beamstep.base.InputException;
import org.beamstep.base.LocalPaths;
import org.beamstep.base.Place;
import org.beamstep.io.load.Checked;
import org.beamstep.io.load.Programs;
import org.beamstep.model.spec.FontSpec;
import org.beamstep.sim.Program;
import org.beamstep.sim.script.Command;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.Statement;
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

  /** The configuration and all that was read for its program. */
  List<Path> files(Program program) throws InputException {
    List<Path> files = new ArrayList<>(List.of(display()));
    Place place = Place.of(display());
    FontSpec font = program.spec().font();
    if (font != null) {
      files.add(LocalPaths.resolve(display(), font.file(), place));
    }
    String contents = program.spec().buffer().contents();
    if (contents != null) {
      files.add(LocalPaths.resolve(display(), contents, place));
    }
    if (program.script() != Script.INIT_ONLY) {
      Path scriptFile = Path.of(program.script().file());
      files.add(scriptFile);
      for (Statement statement : program.script().images()) {
        if (statement.command() instanceof Command.Image image) {
          files.add(LocalPaths.resolve(scriptFile, image.file(), place));
        }
      }
    }
    return files;
  }
}
