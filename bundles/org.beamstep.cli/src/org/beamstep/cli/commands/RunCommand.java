package org.beamstep.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.beamstep.base.AtomicFile;
import org.beamstep.base.InputException;
import org.beamstep.base.Problem;
import org.beamstep.base.StagedFiles;
import org.beamstep.cli.Interruption;
import org.beamstep.io.image.Png;
import org.beamstep.io.memory.MemoryImages;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.Run;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.RunSummary;
import org.beamstep.sim.Verdict;
import org.beamstep.trace.record.RunRecorder;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code beamstep run}. */
@Command(
    name = "run",
    sortOptions = false,
    description = "Simulate a configuration with its script.")
public final class RunCommand extends BaseCommand {
  @Mixin private ProgramOptions inputs = new ProgramOptions();
  @Mixin private FramesOption frames = new FramesOption();

  @Option(names = "--png", paramLabel = "F", description = "Save the last frame.")
  private @Nullable Path png;

  @Option(
      names = "--dump",
      paramLabel = "F.hex",
      description = "Save the virtual screen at the end, as $readmemh text.")
  private @Nullable Path dump;

  @Option(
      names = "--vcd",
      paramLabel = "F",
      description = "Save the pins and inner signals of every clock.")
  private @Nullable Path vcd;

  @Option(
      names = "--junit",
      paramLabel = "F",
      description = "Save each expect as a JUnit test case.")
  private @Nullable Path junit;

  @Override
  public int call() throws InputException, IOException {
    RunLength length = frames.length(this);
    Program program = inputs.load();
    List<Path> read = inputs.files(program);
    for (Path output : new @Nullable Path[] {png, dump, vcd, junit}) {
      protect(read, output);
    }
    RunSummary run;
    try (ProgressLine progress = progress("Simulating frames")) {
      run = Run.of(program, length, progress);
    }
    save(run, length);
    for (Verdict failure : run.failures()) {
      err()
          .println(
              Problem.error(
                  program.script().place(failure.statement(), 0),
                  failure.message() + " (clock " + failure.clock() + ")"));
    }
    if (json()) {
      printJson(json -> RunJson.write(run, json));
    } else {
      run.describe().forEach(out()::println);
    }
    return run.failures().isEmpty() ? FINE : FINDING;
  }

  /** All files or none. */
  private void save(RunSummary run, RunLength length) throws InputException {
    Machine machine = run.machine();
    AdapterSpec spec = machine.spec();
    try (StagedFiles files = new StagedFiles();
        ProgressLine progress = progress("Writing the trace")) {
      stage(
          files,
          png,
          out ->
              Png.write(
                  spec.timing().hActive(),
                  spec.timing().vActive(),
                  cancellable(machine.screen()::rgb),
                  out));
      stage(
          files,
          dump,
          out ->
              MemoryImages.writeHex(
                  out,
                  spec.color().cellBits(),
                  spec.buffer().width(),
                  spec.buffer().height(),
                  cancellable(machine.buffer()::get)));
      stage(
          files,
          junit,
          out -> JunitReport.write(run, String.valueOf(inputs.display().getFileName()), out));
      Path trace = vcd;
      if (trace != null) {
        stage(files, trace, RunRecorder.content(trace, machine.program(), length, progress));
      }
      Interruption.check();
      files.commit();
    }
  }

  private static IntBinaryOperator cancellable(IntBinaryOperator valueAtXY) {
    return (x, y) -> {
      Interruption.check();
      return valueAtXY.applyAsInt(x, y);
    };
  }

  private static void stage(StagedFiles files, @Nullable Path file, AtomicFile.Content content)
      throws InputException {
    if (file != null) {
      files.add(file, content);
    }
  }
}
