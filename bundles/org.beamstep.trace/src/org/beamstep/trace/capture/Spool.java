package org.beamstep.trace.capture;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs of equal samples in a temporary file. The analysis takes several passes; this way the trace
 * is unpacked and parsed only once, and memory holds one block.
 */
final class Spool {
  /** A run is its length above its sample. */
  static final int LENGTH_SHIFT = 48;

  static final int BLOCK_RUNS = 1 << 13;
  private static final int LONGEST_RUN = 0xFFFF;

  private final long[] runs = new long[BLOCK_RUNS];
  private final ByteBuffer bytes =
      ByteBuffer.allocate(BLOCK_RUNS * Long.BYTES).order(ByteOrder.nativeOrder());
  private long[] blockStarts = new long[16];
  private int fullBlocks;
  private int used;
  private long clocks;
  private @Nullable FileChannel file;

  void append(long sample) {
    long last = used == 0 ? -1 : runs[used - 1];
    if ((last & Sample.ALL) == sample && last >>> LENGTH_SHIFT < LONGEST_RUN) {
      runs[used - 1] += 1L << LENGTH_SHIFT;
    } else {
      if (used == BLOCK_RUNS) {
        writeBlock();
      }
      runs[used++] = sample | 1L << LENGTH_SHIFT;
    }
    clocks++;
  }

  /** Copies the block that holds a clock, and returns the clock at which that block starts. */
  long load(long clock, long[] block) {
    int found = Arrays.binarySearch(blockStarts, 0, fullBlocks + 1, clock);
    int index = found >= 0 ? found : -found - 2;
    if (index == fullBlocks) {
      System.arraycopy(runs, 0, block, 0, used);
      return blockStarts[index];
    }
    try {
      for (bytes.clear(); bytes.hasRemaining(); ) {
        if (channel().read(bytes, (long) index * bytes.capacity() + bytes.position()) < 0) {
          throw new EOFException();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes.clear().asLongBuffer().get(block);
    return blockStarts[index];
  }

  void close() {
    FileChannel open = file;
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      // Its content is being thrown away.
    }
  }

  private void writeBlock() {
    bytes.clear().asLongBuffer().put(runs);
    try {
      while (bytes.hasRemaining()) {
        channel().write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (++fullBlocks == blockStarts.length) {
      blockStarts = Arrays.copyOf(blockStarts, 2 * fullBlocks);
    }
    blockStarts[fullBlocks] = clocks;
    used = 0;
  }

  private FileChannel channel() throws IOException {
    FileChannel open = file;
    if (open == null) {
      open =
          FileChannel.open(
              Files.createTempFile("beamstep", ".samples"), READ, WRITE, DELETE_ON_CLOSE);
      file = open;
    }
    return open;
  }
}
