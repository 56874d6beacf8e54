package org.beamstep.base;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Writes one file so that a failure or a cancellation leaves the earlier one whole. */
public final class AtomicFile {
  /** Produces a file's bytes. It may close the stream, and need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException, InputException;
  }

  private AtomicFile() {}

  public static void write(Path file, Content content) throws InputException {
    try (StagedFiles files = new StagedFiles()) {
      files.add(file, content);
      files.commit();
    }
  }

  /** Writes UTF-8. */
  public static void write(Path file, String text) throws InputException {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
