package org.beamstep.io.palette;

import java.util.Optional;
import java.util.stream.Stream;
import org.beamstep.io.memory.Words;

/** How the words of a memory image hold a color. Red is always highest, or first. */
public enum WordLayout {
  /** Three words to a color. */
  BYTES(8, 8, 8, 8),
  RGB444(12, 4, 4, 4),
  RGB565(16, 5, 6, 5),
  RGB666(18, 6, 6, 6),
  RGB888(24, 8, 8, 8);

  private final int wordBits;
  private final int red;
  private final int green;
  private final int blue;

  WordLayout(int wordBits, int red, int green, int blue) {
    this.wordBits = wordBits;
    this.red = red;
    this.green = green;
    this.blue = blue;
  }

  public String label() {
    return this == BYTES
        ? "bytes (red, green, blue)"
        : wordBits + "-bit words (" + red + ":" + green + ":" + blue + ")";
  }

  /** Five hexadecimal digits are the shortest that hold 18 bits. Decimal shows no width. */
  static Optional<WordLayout> ofWidth(int bits) {
    int width =
        bits == 20 ? RGB666.wordBits : bits == 0 || bits == Integer.SIZE ? RGB888.wordBits : bits;
    return Stream.of(values()).filter(layout -> layout.wordBits == width).findFirst();
  }

  int wordBits() {
    return wordBits;
  }

  int wordsPerColor() {
    return this == BYTES ? 3 : 1;
  }

  int color(Words words, int index) {
    if (this == BYTES) {
      return words.get(3 * index) << 16 | words.get(3 * index + 1) << 8 | words.get(3 * index + 2);
    }
    int word = words.get(index);
    return level(word >> (green + blue), red) << 16
        | level(word >> blue, green) << 8
        | level(word, blue);
  }

  /** Repeats the top bits, so that full scale stays full scale. */
  private static int level(int word, int bits) {
    int top = (word << (Byte.SIZE - bits)) & 0xFF;
    return top | top >> bits;
  }
}
