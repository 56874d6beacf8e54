package org.beamstep.trace.record;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the syntax of a value change dump, leaving out values that have not changed. */
final class VcdWriter {
  private static final int CODE_DIGITS = '~' - '!' + 1;
  private static final int LONGEST_CHANGE = 128;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;
  private int variables;

  /** A declared signal. */
  final class Variable {
    private final byte[] code;
    private final int bits;
    private long value;
    private boolean written;

    private Variable(String code, int bits) {
      this.code = code.getBytes(StandardCharsets.US_ASCII);
      this.bits = bits;
    }

    void set(long wide) throws IOException {
      long next = wide & -1L >>> Long.SIZE - bits;
      if (next == value && written) {
        return;
      }
      value = next;
      written = true;
      reserve();
      if (bits == 1) {
        buffer[used++] = (byte) ('0' + next);
      } else {
        buffer[used++] = 'b';
        for (int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(next | 1); bit >= 0; bit--) {
          buffer[used++] = (byte) ('0' + (next >>> bit & 1));
        }
        buffer[used++] = ' ';
      }
      append(code);
    }
  }

  VcdWriter(OutputStream out) {
    this.out = out;
  }

  Variable declare(String name, int bits) throws IOException {
    StringBuilder code = new StringBuilder();
    for (int number = variables++; number >= 0; number = number / CODE_DIGITS - 1) {
      code.append((char) ('!' + number % CODE_DIGITS));
    }
    line(
        "$var wire "
            + bits
            + " "
            + code
            + " "
            + name
            + (bits > 1 ? " [" + (bits - 1) + ":0]" : "")
            + " $end");
    return new Variable(code.toString(), bits);
  }

  /** A short line of ASCII. */
  void line(String text) throws IOException {
    reserve();
    append(text.getBytes(StandardCharsets.US_ASCII));
  }

  void flush() throws IOException {
    out.write(buffer, 0, used);
    used = 0;
  }

  private void append(byte[] lineEnd) {
    System.arraycopy(lineEnd, 0, buffer, used, lineEnd.length);
    used += lineEnd.length;
    buffer[used++] = '\n';
  }

  private void reserve() throws IOException {
    if (used > buffer.length - LONGEST_CHANGE) {
      flush();
    }
  }
}
