package org.beamstep.trace.vcd;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.base.Suggestions;

/** Streams one .vcd, .vcd.gz or .vcd.xz file: the header on opening, then the changes once. */
public final class VcdReader implements AutoCloseable {
  private static final byte ZERO = 1;
  private static final byte ONE = 2;
  private static final byte UNKNOWN = 3;
  private static final byte[] LEVELS = levels();

  private final Path file;
  private final TraceInput input;
  private final Tokens tokens;
  private final Identifiers identifiers = new Identifiers();
  private final VcdHeader header;
  private long time;
  private double fraction;
  private boolean fragment;

  private VcdReader(Path file, TraceInput input) throws IOException, InputException {
    this.file = file;
    this.input = input;
    tokens = new Tokens(file, input);
    header = new HeaderParser(tokens, identifiers).parse();
  }

  /** Progress counts the bytes of the file as it is stored. */
  public static VcdReader open(Path file, Progress progress) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder; name a trace");
    }
    try {
      TraceInput input = new TraceInput(file, progress);
      try {
        return new VcdReader(file, input);
      } catch (IOException | InputException | RuntimeException e) {
        input.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  public VcdHeader header() {
    return header;
  }

  /** After reading: whether the file stopped in the middle of something. */
  public boolean isCutOff() {
    return fragment || input.isCutOff();
  }

  /** Reads to the end, reporting the codes that are set in {@code watched}. */
  public void read(boolean[] watched, ChangeListener listener) throws InputException {
    try {
      while (tokens.next()) {
        readRecord(watched, listener);
      }
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  @Override
  public void close() throws InputException {
    try {
      input.close();
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  private void readRecord(boolean[] watched, ChangeListener listener)
      throws IOException, InputException {
    byte first = tokens.buffer[tokens.start];
    int level = LEVELS[first & 0xFF];
    if (level != 0) {
      int code = tokens.end - tokens.start > 1 ? code(tokens.start + 1) : nextCode();
      if (code >= 0 && watched[code]) {
        listener.change(code, level == ONE ? 1 : 0, level == UNKNOWN ? -1 : 0);
      }
    } else if (first == '#') {
      readTime(listener);
    } else if (first == 'b' || first == 'B') {
      int code = nextCode();
      if (code >= 0 && watched[code]) {
        readVector(code, listener);
      }
    } else {
      readRare(first, watched, listener);
    }
  }

  private void readRare(byte first, boolean[] watched, ChangeListener listener)
      throws IOException, InputException {
    if ("rRsS".indexOf(first) >= 0) {
      int code = nextCode();
      if (code >= 0 && watched[code]) {
        listener.change(code, 0, -1);
      }
    } else if (first == '$') {
      // The $dump sections only bracket ordinary changes.
      if (!tokens.isEnd() && !tokens.text().toLowerCase(Locale.ROOT).startsWith("$dump")) {
        fragment = !tokens.skipSection();
      }
    } else if (first == 'p') {
      fail("this is an extended VCD of ports; dump with $dumpvars instead of $dumpports");
    } else {
      fail(Suggestions.quote(tokens.text()) + " is not a time or a value change");
    }
  }

  private int nextCode() throws IOException, InputException {
    if (tokens.next()) {
      return code(tokens.start);
    }
    fragment = true;
    return Identifiers.UNKNOWN;
  }

  private int code(int from) throws InputException {
    int code = identifiers.find(tokens.buffer, from, tokens.end);
    if (code == Identifiers.UNKNOWN) {
      fail("no $var declares the code in " + Suggestions.quote(tokens.text()));
    }
    return code;
  }

  private void readVector(int code, ChangeListener listener) throws InputException {
    byte[] bytes = tokens.buffer;
    int from = tokens.previousStart + 1;
    int to = tokens.previousEnd;
    long bits = 0;
    // A short value is extended with its leftmost digit if that is x or z, else with 0.
    long unknown = from == to || LEVELS[bytes[from] & 0xFF] == UNKNOWN ? -1 : 0;
    for (int i = Math.max(from, to - Long.SIZE); i < to; i++) {
      int level = LEVELS[bytes[i] & 0xFF];
      if (level == 0) {
        fail("the value before this code has a digit that is not 0, 1, x or z");
        return;
      }
      bits = bits << 1 | (level == ONE ? 1 : 0);
      unknown = unknown << 1 | (level == UNKNOWN ? 1 : 0);
    }
    listener.change(code, bits, unknown);
  }

  private void readTime(ChangeListener listener) throws IOException, InputException {
    byte[] bytes = tokens.buffer;
    int at = tokens.start + 1;
    int last = Math.min(tokens.end, at + 18);
    long whole = 0;
    // Time stamps are half of most traces, so eight digits are taken at once.
    long digits = tokens.word(at) ^ Tokens.EACH_BYTE * '0';
    if (((digits + Tokens.EACH_BYTE * 0x76 | digits) & Tokens.EACH_BYTE * 0x80) == 0) {
      digits = digits * 10 + (digits >>> 8) & 0x00FF00FF00FF00FFL;
      digits = digits * 100 + (digits >>> 16) & 0x0000FFFF0000FFFFL;
      whole = digits * 10_000 + (digits >>> 32) & 0xFFFFFFFFL;
      at += Long.BYTES;
    }
    for (; at < last && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      whole = whole * 10 + bytes[at] - '0';
    }
    if (at == tokens.end && at > tokens.start + 1) {
      moveTo(whole, 0, listener);
      return;
    }
    // Migen writes fractions, and femtoseconds reach 19 digits.
    String text = tokens.text().substring(1);
    BigDecimal exact =
        text.matches("\\d{1,19}(\\.\\d{0,30})?([eE][-+]?\\d{1,2})?") ? new BigDecimal(text) : null;
    if (exact == null || exact.toBigInteger().bitLength() >= Long.SIZE) {
      fail(Suggestions.quote(tokens.text()) + " is not a time from 0 to 2^63");
    } else {
      moveTo(exact.longValue(), exact.remainder(BigDecimal.ONE).doubleValue(), listener);
    }
  }

  private void moveTo(long whole, double part, ChangeListener listener)
      throws IOException, InputException {
    if (whole > time || whole == time && part > fraction) {
      time = whole;
      fraction = part;
      listener.advance(whole + part);
    } else if (whole < time || part < fraction) {
      fail(
          "time runs backwards, from #"
              + time
              + " to "
              + tokens.text()
              + "; were two dumps joined?");
    }
  }

  /** A last token with no line end after it is what a stopped simulator leaves, and no error. */
  private void fail(String cause) throws InputException {
    if (!tokens.atEnd()) {
      throw new InputException(tokens.place(), cause);
    }
    fragment = true;
  }

  /** Verilog's four levels and VHDL's nine. */
  private static byte[] levels() {
    byte[] levels = new byte[256];
    "0lL".chars().forEach(digit -> levels[digit] = ZERO);
    "1hH".chars().forEach(digit -> levels[digit] = ONE);
    "xXzZuUwW-".chars().forEach(digit -> levels[digit] = UNKNOWN);
    return levels;
  }
}
