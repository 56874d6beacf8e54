package org.beamstep.io.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Limits;
import org.beamstep.base.Picture;
import org.beamstep.base.Problem;
import org.beamstep.base.TextFiles;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Program;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.ScriptChecker;
import org.beamstep.sim.script.ScriptParser;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The one way from files to a program: {@code check}, the editors and every launch go through it.
 */
public final class Programs {
  private Programs() {}

  /**
   * Throws all errors; warnings pass.
   *
   * @param script null for the one beside the configuration, or just {@code init} if there is none
   */
  public static Program load(Path display, @Nullable Path script) throws InputException {
    return check(display, script).valid();
  }

  /**
   * Like {@link #load}, but throws only if one of the two files cannot be read or is above a limit.
   */
  public static Checked check(Path display, @Nullable Path script) throws InputException {
    if (Siblings.isScript(display)) {
      throw new InputException(
          display,
          "this is a script; name its configuration, "
              + Siblings.displayOf(display).map(Path::toString).orElse("a .display file"));
    }
    ParsedDisplay parsed = DisplayFiles.read(display);
    Optional<Path> file = script == null ? Siblings.scriptOf(display) : Optional.of(script);
    return check(parsed, display, file.isPresent() ? readScript(file.get()) : Script.INIT_ONLY);
  }

  /** The same for texts that are already parsed, as an editor has them. Throws only for a limit. */
  public static Checked check(ParsedDisplay parsed, Path display, Script script)
      throws LimitException {
    for (Problem problem : script.problems()) {
      if (ScriptParser.isLimit(problem)) {
        throw new LimitException(problem.place(), problem.message());
      }
    }
    List<Problem> problems = new ArrayList<>(parsed.problems());
    Adapter adapter = parsed.adapter();
    if (adapter == null || hasError(problems)) {
      problems.addAll(script.problems());
      return new Checked(null, problems);
    }
    AdapterSpec spec = Specs.of(adapter);
    NamedFiles files = new NamedFiles(display, adapter, spec, problems);
    byte[] glyphs = files.font();
    char[] contents = files.contents(script);
    problems.addAll(ScriptChecker.check(script, spec));
    Map<String, Picture> images = files.images(script);
    return new Checked(
        hasError(problems) ? null : new Program(spec, script, glyphs, contents, images), problems);
  }

  public static Script readScript(Path file) throws InputException {
    return ScriptParser.parse(
        file.toString(), TextFiles.read(file, Limits.SCRIPT_BYTES, "a script"));
  }

  private static boolean hasError(List<Problem> problems) {
    for (Problem problem : problems) {
      if (problem.isError()) {
        return true;
      }
    }
    return false;
  }
}
