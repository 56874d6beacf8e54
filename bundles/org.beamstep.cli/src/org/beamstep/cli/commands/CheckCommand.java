package org.beamstep.cli.commands;

import java.io.IOException;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code beamstep check}. */
@Command(
    name = "check",
    sortOptions = false,
    description = "Validate a configuration and its script.")
public final class CheckCommand extends BaseCommand {
  @Mixin private ProgramOptions inputs = new ProgramOptions();

  @Override
  public int call() throws InputException, IOException {
    List<Problem> problems = inputs.check().problems();
    if (json()) {
      printJson(
          json -> {
            json.name("problems").beginArray();
            for (Problem problem : problems) {
              json.beginObject();
              json.name("severity").value(problem.severity().label());
              json.name("message").value(problem.message());
              json.name("file").value(problem.place().file());
              json.name("line").value(problem.place().line());
              json.name("column").value(problem.place().column());
              json.endObject();
            }
            json.endArray();
          });
    } else {
      problems.forEach(
          problem ->
              out()
                  .println(
                      problem.place()
                          + ": "
                          + problem.severity().label()
                          + ": "
                          + problem.message()));
      long errors = problems.stream().filter(Problem::isError).count();
      out()
          .println(
              problems.isEmpty()
                  ? inputs.display() + ": no problems"
                  : Numbers.count(errors, "error")
                      + ", "
                      + Numbers.count(problems.size() - errors, "warning"));
    }
    return problems.isEmpty() ? FINE : FINDING;
  }
}
