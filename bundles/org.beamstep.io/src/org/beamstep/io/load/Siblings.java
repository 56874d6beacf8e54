package org.beamstep.io.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.beamstep.model.resource.DisplayFiles;

/** {@code X.display} and {@code X.scan} in one folder belong together. */
public final class Siblings {
  public static final String SCRIPT_EXTENSION = "scan";

  private Siblings() {}

  /** The script that a configuration runs by default, if it is there. */
  public static Optional<Path> scriptOf(Path display) {
    return find(display, SCRIPT_EXTENSION);
  }

  /** The configuration beside a script, if it is there. */
  public static Optional<Path> displayOf(Path script) {
    return find(script, DisplayFiles.EXTENSION);
  }

  public static boolean isScript(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + SCRIPT_EXTENSION);
  }

  private static Optional<Path> find(Path file, String extension) {
    String name = String.valueOf(file.getFileName());
    String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
      Path sibling = file.resolveSibling(stem + "." + spelling);
      if (Files.exists(sibling)) {
        return Optional.of(sibling);
      }
    }
    return Optional.empty();
  }
}
