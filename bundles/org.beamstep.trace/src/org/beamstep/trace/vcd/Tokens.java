package org.beamstep.trace.vcd;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Limits;
import org.beamstep.base.Place;
import org.beamstep.base.TextFiles;

/**
 * Splits a trace at white space. A token is a range of {@link #buffer}, so nothing is allocated.
 */
final class Tokens {
  /** Multiplying by this puts a byte in each of a word's eight. */
  static final long EACH_BYTE = 0x0101010101010101L;

  private static final int CHUNK_BYTES = 1 << 16;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Room for a value, its identifier, one read and a sentinel. */
  final byte[] buffer = new byte[2 * Limits.VCD_TOKEN_BYTES + CHUNK_BYTES + Long.BYTES];

  int start;
  int end;

  /** The token before the present one: a vector's value comes before its identifier. */
  int previousStart;

  int previousEnd;

  private final Path file;
  private final TraceInput input;
  private int limit;
  private boolean exhausted;
  private long line = 1;

  /** Where the line starts, in the buffer's terms; negative once that has been dropped. */
  private long lineStart;

  Tokens(Path file, TraceInput input) {
    this.file = file;
    this.input = input;
  }

  boolean next() throws IOException, InputException {
    byte[] bytes = buffer;
    previousStart = start;
    previousEnd = end;
    int at = end;
    while (true) {
      while (at < limit && isSpace(bytes[at])) {
        if (bytes[at++] == '\n') {
          line++;
          lineStart = at;
        }
      }
      start = at;
      long spaces;
      while ((spaces = spaces(word(at))) == 0) {
        at += Long.BYTES;
      }
      at += Long.numberOfTrailingZeros(spaces) >> 3;
      end = at;
      if (end - start > Limits.VCD_TOKEN_BYTES) {
        throw new LimitException(place(), "longer than the limit of 1 MB for a VCD token");
      }
      if (at < limit || exhausted) {
        return end > start;
      }
      refill();
      at = start;
    }
  }

  /** Whether the file ends inside or right after this token, which may then be a fragment. */
  boolean atEnd() {
    return exhausted && end == limit;
  }

  /** Eight bytes of the buffer, the first lowest. */
  long word(int at) {
    return (long) WORDS.get(buffer, at);
  }

  String text() {
    return TextFiles.decode(Arrays.copyOfRange(buffer, start, end));
  }

  Place place() {
    return new Place(
        file.toString(),
        (int) Math.min(line, Integer.MAX_VALUE),
        (int) Math.min(start - lineStart + 1, Integer.MAX_VALUE));
  }

  /** Skips past the next {@code $end}; false if there is none. */
  boolean skipSection() throws IOException, InputException {
    while (next()) {
      if (isEnd()) {
        return true;
      }
    }
    return false;
  }

  boolean isEnd() {
    return buffer[start] == '$' && end - start == 4 && text().equalsIgnoreCase("$end");
  }

  private void refill() throws IOException {
    int kept = previousEnd - previousStart;
    int begun = end - start;
    System.arraycopy(buffer, previousStart, buffer, 0, kept);
    System.arraycopy(buffer, start, buffer, kept, begun);
    lineStart -= start - kept;
    previousStart = 0;
    previousEnd = kept;
    start = kept;
    limit = kept + begun;
    int count = input.read(buffer, limit, CHUNK_BYTES);
    exhausted = count < 0;
    limit += Math.max(0, count);
    buffer[limit] = ' ';
  }

  /** The lowest bit that is set lies in the word's first space; 0 if it has none. */
  private static long spaces(long word) {
    return word - EACH_BYTE * (' ' + 1) & ~word & EACH_BYTE * 0x80;
  }

  private static boolean isSpace(byte character) {
    return (character & 0xFF) <= ' ';
  }
}
