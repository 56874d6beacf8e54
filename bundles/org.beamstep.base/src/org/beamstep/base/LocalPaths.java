package org.beamstep.base;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Resolves a path that one file gives for another, and tells a file's kind by its name. */
public final class LocalPaths {
  /** A URL, or a UNC path, which Windows would open over the network. */
  private static final Pattern REMOTE =
      Pattern.compile("(?s)([A-Za-z][A-Za-z0-9+.-]+:/|//|/\\?\\?/).*");

  private LocalPaths() {}

  /**
   * Takes either kind of slash, and either way to encode an accent.
   *
   * @param owner the file that holds the path
   * @param place where it holds it
   */
  public static Path resolve(Path owner, String path, Place place) throws InputException {
    String text = path.strip().replace('\\', '/');
    if (REMOTE.matcher(text).matches()) {
      throw new InputException(
          place, Suggestions.quote(path) + " is an address; copy the file here and give its path");
    }
    try {
      for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
        Path other = owner.resolveSibling(Normalizer.normalize(text, form));
        if (!Files.exists(owner.resolveSibling(text)) && Files.exists(other)) {
          return other;
        }
      }
      return owner.resolveSibling(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          place, Suggestions.quote(path) + " is not a usable path: " + e.getReason());
    }
  }

  /** In lower case, without the dot, and looking through a {@code .gz}. */
  public static String extension(Path file) {
    String name =
        String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }
}
