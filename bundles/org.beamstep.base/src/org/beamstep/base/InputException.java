package org.beamstep.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** An input, or a place to write to, that cannot be used. The message is fit to show to users. */
public class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InputException(Place place, String cause) {
    this(List.of(Problem.error(place, cause)));
  }

  /** For a cause that concerns the whole file. */
  public InputException(Path file, String cause) {
    this(Place.of(file), cause);
  }

  public static InputException cannotRead(Path file, IOException cause) {
    return new InputException(file, "cannot read: " + reason(cause, "no such file"));
  }

  public static InputException cannotWrite(Path file, IOException cause) {
    return new InputException(file, "cannot write: " + reason(cause, "no such folder"));
  }

  /** Throws the errors among the problems, if there are any. */
  public static void throwErrors(List<Problem> problems) throws InputException {
    List<Problem> errors = problems.stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  public List<Problem> problems() {
    return problems;
  }

  private static String reason(IOException cause, String missing) {
    if (cause instanceof NoSuchFileException) {
      return missing;
    }
    if (cause instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String text =
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
    return text == null ? "the file system refused" : text;
  }
}
