package org.beamstep.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds files of the checkout, whichever folder inside it the tests were started from. */
public final class Repo {
  private Repo() {}

  public static Path root() {
    Path start = Path.of("").toAbsolutePath();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("tests/data"))) {
        return folder;
      }
    }
    throw new IllegalStateException(start + " is not inside the checkout");
  }

  /** A file or folder under {@code tests/data}, such as {@code conformance/shapes.display}. */
  public static Path data(String relativePath) {
    return root().resolve("tests/data").resolve(relativePath);
  }

  public static Path examples() {
    return root().resolve("examples");
  }

  public static Path example(String fileName) {
    return examples().resolve(fileName);
  }
}
