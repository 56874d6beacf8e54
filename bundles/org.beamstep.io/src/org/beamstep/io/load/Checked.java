package org.beamstep.io.load;

import java.util.List;
import java.util.Objects;
import org.beamstep.base.InputException;
import org.beamstep.base.Problem;
import org.beamstep.sim.Program;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What checking a configuration and its script gives.
 *
 * @param program null if any problem is an error
 * @param problems each in the configuration or in the script; its place says which
 */
public record Checked(@Nullable Program program, List<Problem> problems) {
  /** The program; throws the errors if there is none. */
  public Program valid() throws InputException {
    InputException.throwErrors(problems);
    return Objects.requireNonNull(program);
  }
}
