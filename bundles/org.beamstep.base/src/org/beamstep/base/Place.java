package org.beamstep.base;

import java.nio.file.Path;

/**
 * A position in an input file.
 *
 * @param line counted from 1; a problem with the whole file is at 1:1
 * @param column counted from 1
 */
public record Place(String file, int line, int column) {
  /** The start of a file. */
  public static Place of(Path file) {
    return new Place(file.toString(), 1, 1);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
