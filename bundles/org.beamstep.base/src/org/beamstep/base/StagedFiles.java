package org.beamstep.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * Writes several files beside their targets and replaces the targets only once all are complete.
 * Closing without {@link #commit()} leaves every target as it was, and no new folder.
 */
public final class StagedFiles implements AutoCloseable {
  private final Map<Path, Path> temporaryByTarget = new LinkedHashMap<>();

  /** The folders made for them, each before its parent. */
  private final List<Path> newFolders = new ArrayList<>();

  /** Writes the content now, creating missing folders. */
  public void add(Path file, AtomicFile.Content content) throws InputException {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(file, "cannot write: this is a folder; name a file");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe, such as /dev/null, must be written to and not replaced.
        writeTo(file, content);
        return;
      }
      Path temporary = stage(file);
      writeTo(temporary, content);
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
    } catch (IOException e) {
      throw InputException.cannotWrite(file, e);
    } catch (UncheckedIOException e) {
      throw InputException.cannotWrite(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Adds a UTF-8 file. */
  public void add(Path file, String text) throws InputException {
    add(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public void commit() throws InputException {
    for (var entry : temporaryByTarget.entrySet()) {
      try {
        Files.move(entry.getValue(), entry.getKey(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw InputException.cannotWrite(entry.getKey(), e);
      }
    }
    temporaryByTarget.clear();
    newFolders.clear();
  }

  @Override
  public void close() {
    // A temporary file that cannot be removed must not hide the failure that left it.
    temporaryByTarget.values().forEach(temporary -> temporary.toFile().delete());
    temporaryByTarget.clear();
    newFolders.forEach(folder -> folder.toFile().delete());
    newFolders.clear();
  }

  private Path stage(Path file) throws IOException, InputException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath().normalize();
    if (temporaryByTarget.containsKey(target)) {
      throw new InputException(file, "cannot write: two outputs have this name; give each its own");
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      newFolders.addAll(0, missing(folder));
      Files.createDirectories(folder);
    }
    Path temporary =
        folder.resolve(
            ".beamstep-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    // The process may be ended in the middle of a write that does not look for a cancellation.
    temporary.toFile().deleteOnExit();
    temporaryByTarget.put(target, Files.createFile(temporary));
    if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
    }
    return temporary;
  }

  private static List<Path> missing(Path folder) {
    return Stream.iterate(
            folder,
            each -> each != null && Files.notExists(each, LinkOption.NOFOLLOW_LINKS),
            Path::getParent)
        .toList();
  }

  private static void writeTo(Path file, AtomicFile.Content content)
      throws IOException, InputException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }
}
