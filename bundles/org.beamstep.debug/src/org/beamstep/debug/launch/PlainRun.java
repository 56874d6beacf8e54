package org.beamstep.debug.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;
import org.beamstep.base.Problem;
import org.beamstep.base.Progress;
import org.beamstep.base.StagedFiles;
import org.beamstep.sim.Program;
import org.beamstep.sim.Run;
import org.beamstep.sim.RunSummary;
import org.beamstep.sim.Verdict;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** A run without a debugger: what {@code beamstep run} does. */
record PlainRun(LaunchSettings settings, IFile display, Program program) {
  /** Returns whether every {@code expect} held. */
  boolean run(Consumer<String> out, Consumer<String> errors, Progress progress)
      throws InputException, CoreException {
    Map<Output, Path> outputs = outputs();
    RunSummary run = Run.of(program, settings.length(), progress);
    run.describe().forEach(out);
    String script = settings.scriptFile().map(file -> file.getFullPath().toString()).orElse("");
    for (Verdict failure : run.failures()) {
      Place place = program.script().place(failure.statement(), 0);
      errors.accept(
          Problem.error(
                  new Place(script, place.line(), place.column()),
                  failure.message() + " (clock " + failure.clock() + ")")
              .toString());
    }
    new Notice.Ran(display.getName(), run.machine().screen().picture()).post();
    try (StagedFiles files = new StagedFiles()) {
      for (Map.Entry<Output, Path> each : outputs.entrySet()) {
        files.add(each.getValue(), each.getKey().content(each.getValue(), run.machine(), progress));
      }
      files.commit();
    }
    for (Path path : outputs.values()) {
      out.accept("saved     " + refresh(path));
    }
    return run.failures().isEmpty();
  }

  private Map<Output, Path> outputs() throws InputException {
    Path source = WorkspaceFiles.location(display);
    Map<Output, Path> paths = new EnumMap<>(Output.class);
    for (Map.Entry<Output, String> each : settings.outputs().entrySet()) {
      Path path;
      try {
        path = source.resolveSibling(each.getValue()).normalize();
      } catch (InvalidPathException e) {
        throw new InputException(
            new Place(each.getValue(), 1, 1), "cannot write: " + e.getReason());
      }
      if (path.equals(source)
          || path.toString().equals(program.script().file())
          || paths.containsValue(path)) {
        throw new InputException(path, "the run already uses this file; choose another output");
      }
      paths.put(each.getKey(), path);
    }
    return paths;
  }

  /** Returns the name under which the user knows the file. */
  private static String refresh(Path path) throws CoreException {
    String name = path.toString();
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      name = file.getFullPath().toString();
    }
    return name;
  }
}
