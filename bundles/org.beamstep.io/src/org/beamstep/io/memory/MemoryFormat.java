package org.beamstep.io.memory;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.beamstep.base.InputException;
import org.beamstep.base.LocalPaths;
import org.beamstep.base.Place;
import org.beamstep.io.memory.Tokens.Comments;

/** The notations of a memory image, and how to tell them apart. */
enum MemoryFormat {
  READMEMH,
  READMEMB,
  COE,
  MIF,
  RAW;

  private static final Pattern COE_KEYWORD =
      Pattern.compile("(?im)^\\W{0,40}memory_initialization_");
  private static final Pattern MIF_KEYWORD =
      Pattern.compile("(?im)^[\\h\\uFEFF]{0,40}(width|depth)\\h*=");
  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");
  private static final Pattern ONLY_BITS = Pattern.compile("[\\uFEFF01\\s]+");

  /** The name decides where it can, since the bytes of a raw image may look like anything. */
  static MemoryFormat of(Path file, String head) {
    return switch (LocalPaths.extension(file)) {
      case "bin", "rom", "raw" -> RAW;
      case "coe" -> COE;
      // Xilinx tools give this extension to plain lines of bits.
      case "mif" -> ONLY_BITS.matcher(head).matches() ? READMEMB : MIF;
      case "memb" -> READMEMB;
      case "hex", "memh", "vmem" -> READMEMH;
      default -> ofContent(head);
    };
  }

  private static MemoryFormat ofContent(String head) {
    if (CONTROL.matcher(head).find()) {
      return RAW;
    }
    if (COE_KEYWORD.matcher(head).find()) {
      return COE;
    }
    return MIF_KEYWORD.matcher(head).find() ? MIF : READMEMH;
  }

  void read(Path file, InputStream in, Charset charset, Words words)
      throws IOException, InputException {
    Reader text = new InputStreamReader(in, charset);
    switch (this) {
      case READMEMH, READMEMB ->
          ReadmemParser.parse(
              new Tokens(text, file, Comments.SLASHES), this == READMEMH ? 16 : 2, words);
      case COE -> CoeParser.parse(new Tokens(text, file, Comments.SEMICOLON), words);
      case MIF -> new MifParser(new Tokens(text, file, Comments.DASHES), words).parse();
      case RAW -> readRaw(file, in, words);
    }
  }

  private static void readRaw(Path file, InputStream in, Words words)
      throws IOException, InputException {
    int size = (words.bits() + Byte.SIZE - 1) / Byte.SIZE;
    Place place = Place.of(file);
    words.sawWidth(words.bits());
    long address = 0;
    byte[] block = new byte[size << 14];
    for (int count = in.readNBytes(block, 0, block.length);
        count > 0;
        count = in.readNBytes(block, 0, block.length)) {
      if (count % size != 0) {
        throw new InputException(
            file, "the file ends inside a word; each takes " + size + " bytes, high byte first");
      }
      for (int at = 0; at < count; at += size) {
        long value = 0;
        for (int i = at; i < at + size; i++) {
          value = value << Byte.SIZE | (block[i] & 0xFF);
        }
        words.put(address++, value, place);
      }
    }
  }
}
