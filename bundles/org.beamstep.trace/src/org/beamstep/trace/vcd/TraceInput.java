package org.beamstep.trace.vcd;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.beamstep.base.Progress;
import org.beamstep.base.TextFiles;
import org.eclipse.jdt.annotation.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The bytes of a trace, unpacked and with UTF-16 undone. The content decides, not the name. */
final class TraceInput implements Closeable {
  private static final int HEAD_BYTES = 512;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int GZIP_MAGIC = 0x1F8B;
  private static final int XZ_MAGIC = 0xFD37;

  private final InputStream bytes;
  private final @Nullable Reader wideText;
  private final Progress progress;
  private final long size;
  private long consumed;
  private boolean cutOff;

  TraceInput(Path file, Progress progress) throws IOException {
    this.progress = progress;
    size = Files.isRegularFile(file) ? Files.size(file) : -1;
    InputStream raw = new Counted(Files.newInputStream(file));
    try {
      bytes = unpack(new BufferedInputStream(raw, BUFFER_BYTES));
      byte[] head = peek(bytes, HEAD_BYTES);
      Charset charset = TextFiles.charsetOf(head);
      boolean wide = "$".getBytes(charset).length > 1;
      byte[] mark = "\uFEFF".getBytes(wide ? charset : StandardCharsets.UTF_8);
      if (head.length >= mark.length
          && head[0] == mark[0]
          && head[mark.length - 1] == mark[mark.length - 1]) {
        bytes.skipNBytes(mark.length);
      }
      wideText = wide ? new InputStreamReader(bytes, charset) : null;
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** Reads at most {@code length} bytes; -1 at the end. */
  int read(byte[] buffer, int offset, int length) throws IOException {
    progress.report(consumed, size);
    try {
      Reader text = wideText;
      if (text == null) {
        return cutOff ? -1 : bytes.read(buffer, offset, length);
      }
      char[] chars = new char[length / 3];
      int count = text.read(chars);
      if (count < 0) {
        return -1;
      }
      byte[] narrow = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
      System.arraycopy(narrow, 0, buffer, offset, narrow.length);
      return narrow.length;
    } catch (EOFException e) {
      // A simulator that was stopped leaves its compressor's output without an end.
      cutOff = true;
      return -1;
    }
  }

  boolean isCutOff() {
    return cutOff;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private static InputStream unpack(InputStream in) throws IOException {
    byte[] head = peek(in, 2);
    int magic = head.length < 2 ? 0 : (head[0] & 0xFF) << 8 | head[1] & 0xFF;
    // An xz header may ask for a dictionary of gigabytes.
    int kilobytes =
        (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 1024 * 2 / 3);
    return switch (magic) {
      case GZIP_MAGIC -> new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES));
      case XZ_MAGIC -> new BufferedInputStream(new XZInputStream(in, kilobytes));
      default -> in;
    };
  }

  private static byte[] peek(InputStream in, int length) throws IOException {
    in.mark(length);
    try {
      return in.readNBytes(length);
    } catch (EOFException e) {
      throw new IOException("the compressed file is cut off", e);
    } catch (MemoryLimitException e) {
      throw new IOException(
          "unpacking needs "
              + (e.getMemoryNeeded() >> 10)
              + " MB, more than the heap can spare; unpack it with xz -d first",
          e);
    } finally {
      in.reset();
    }
  }

  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      consumed += Math.max(0, count);
      return count;
    }

    /** A pipe cannot say, and gzip looks for a further member only if this is positive. */
    @Override
    public int available() {
      return size < 0 || consumed < size ? 1 : 0;
    }
  }
}
