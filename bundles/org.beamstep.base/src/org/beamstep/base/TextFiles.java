package org.beamstep.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The one place where bytes that people saved become text. */
public final class TextFiles {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 512;

  private TextFiles() {}

  /**
   * Reads and decodes a file. Line ends stay as they are; {@link String#lines()} knows all three.
   *
   * @param what the kind of file, for the message that names the limit: "a script"
   */
  public static String read(Path file, int maxBytes, String what) throws InputException {
    return decode(readBytes(file, maxBytes, what));
  }

  /** Reads a whole file, refusing one above the limit before it takes memory. */
  public static byte[] readBytes(Path file, int maxBytes, String what) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder; name " + what);
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= maxBytes) {
        // A pipe or a device has no size, so the read is bounded too.
        byte[] bytes =
            Files.isRegularFile(file) && Files.size(file) > 0
                ? Files.readAllBytes(file)
                : in.readNBytes(maxBytes + 1);
        if (bytes.length <= maxBytes) {
          return bytes;
        }
      }
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
    String limit = maxBytes >= 1 << 20 ? (maxBytes >> 20) + " MB" : maxBytes + " bytes";
    throw new LimitException(Place.of(file), "larger than the limit of " + limit + " for " + what);
  }

  /** Decodes with {@link #charsetOf} and drops the byte-order mark. */
  public static String decode(byte[] bytes) {
    if (isAscii(bytes)) {
      return new String(bytes, StandardCharsets.US_ASCII);
    }
    Charset charset = charsetOf(bytes);
    int skip = 0;
    if (charset.newEncoder().canEncode('\uFEFF')) {
      byte[] mark = "\uFEFF".getBytes(charset);
      skip = startsWith(bytes, mark) ? mark.length : 0;
    }
    return new String(bytes, skip, bytes.length - skip, charset);
  }

  /** UTF-16 or UTF-32 with or without a byte-order mark, else UTF-8 if valid, else Windows-1252. */
  public static Charset charsetOf(byte[] bytes) {
    Charset[] marked = {
      Charset.forName("UTF-32LE"),
      Charset.forName("UTF-32BE"),
      StandardCharsets.UTF_16LE,
      StandardCharsets.UTF_16BE,
      StandardCharsets.UTF_8
    };
    for (Charset charset : marked) {
      if (startsWith(bytes, "\uFEFF".getBytes(charset))) {
        return charset;
      }
    }
    // Our formats are mostly ASCII, which UTF-16 pads with a zero on one side.
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i & 1] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
      return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS_1252;
  }

  /**
   * Most text is, and telling the other encodings apart costs too much for each word of a trace.
   */
  private static boolean isAscii(byte[] bytes) {
    for (byte each : bytes) {
      if (each <= 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }

  private static boolean isUtf8(byte[] bytes) {
    var decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(4096);
    while (true) {
      var result = decoder.decode(in, scratch.clear(), true);
      if (!result.isOverflow()) {
        return !result.isError();
      }
    }
  }
}
