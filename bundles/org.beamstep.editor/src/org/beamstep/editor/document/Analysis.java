package org.beamstep.editor.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.beamstep.base.LimitException;
import org.beamstep.base.Problem;
import org.beamstep.io.load.Programs;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.model.validation.Finding;
import org.beamstep.sim.script.Script;

/** What the reader and the validator say of a text. Its model is its own, not the pages'. */
public record Analysis(String text, ParsedDisplay parsed, List<Problem> problems) {
  /** Also reads the font and the contents. The script's problems are its own editor's. */
  static Analysis of(String text, Path file) {
    ParsedDisplay parsed = DisplayFiles.parse(text, file);
    try {
      List<Problem> all = Programs.check(parsed, file, Script.INIT_ONLY).problems();
      return new Analysis(
          text,
          parsed,
          all.stream().filter(problem -> problem.place().file().equals(file.toString())).toList());
    } catch (LimitException e) {
      return new Analysis(text, parsed, e.problems());
    }
  }

  /** The finding behind a problem; a syntax error has none. */
  public Optional<Finding> findingOf(Problem problem) {
    return parsed.findings().stream()
        .filter(
            finding ->
                finding.message().equals(problem.message())
                    && finding.place().equals(problem.place()))
        .findFirst();
  }
}
