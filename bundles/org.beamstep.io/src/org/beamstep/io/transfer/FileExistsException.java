package org.beamstep.io.transfer;

import java.nio.file.Path;
import org.beamstep.base.InputException;
import org.beamstep.base.Problem;

/** Writing would destroy someone's work. Each front end adds its own way to allow that. */
public final class FileExistsException extends InputException {
  private static final long serialVersionUID = 1L;

  FileExistsException(Path file, String cause) {
    super(file, cause);
  }

  public InputException withWayOut(String wayOut) {
    Problem problem = problems().get(0);
    return new InputException(problem.place(), problem.message() + "; " + wayOut);
  }
}
