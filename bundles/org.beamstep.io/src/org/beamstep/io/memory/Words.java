package org.beamstep.io.memory;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;

/** The words that a memory image gives, by address. Those that it leaves out are zero. */
public final class Words {
  private final int bits;
  private final int capacity;
  private final String holder;
  private final BitSet given = new BitSet();
  private char[] low = new char[0];

  /** Stays empty for words of up to 16 bits, which are the ones that come in millions. */
  private char[] high = new char[0];

  private int writtenBits;

  /**
   * @param bits the most that a word may have
   * @param holder what they are for, as messages name it: "the buffer"
   */
  public Words(int bits, int capacity, String holder) {
    this.bits = bits;
    this.capacity = capacity;
    this.holder = holder;
  }

  /** One more than the highest address given. */
  public int size() {
    return given.length();
  }

  public boolean isGiven(int address) {
    return given.get(address);
  }

  public int get(int address) {
    return (address < high.length ? high[address] << Character.SIZE : 0)
        | (address < low.length ? low[address] : 0);
  }

  /** The word width that the file declares, or that its longest number shows; 0 if neither. */
  public int writtenBits() {
    return writtenBits;
  }

  int bits() {
    return bits;
  }

  char[] toCells() {
    return low.length == size() ? low : Arrays.copyOf(low, size());
  }

  void sawWidth(int width) {
    writtenBits = Math.max(writtenBits, width);
  }

  /** Stores the number that the last token spells. */
  void put(long address, String token, int radix, Tokens tokens) throws InputException {
    if (radix != 10) {
      sawWidth(Tokens.digits(token, radix).length() * Integer.numberOfTrailingZeros(radix));
    }
    put(address, tokens.number(token, radix), tokens.place());
  }

  void put(long address, long value, Place place) throws InputException {
    if (value >> bits != 0) {
      throw new InputException(
          place,
          String.format(
              Locale.ROOT,
              "the value 0x%X has more than the %d bits of a word of %s",
              value,
              bits,
              holder));
    }
    if (address >= capacity) {
      throw new InputException(
          place, "address " + address + " lies beyond the " + capacity + " words of " + holder);
    }
    int at = (int) address;
    if (at >= low.length) {
      // Jumping to the full size early keeps the peak near it, and not at twice it.
      low = Arrays.copyOf(low, at > capacity / 16 ? capacity : 2 * at + 1);
      high = Arrays.copyOf(high, bits > Character.SIZE ? low.length : 0);
    }
    low[at] = (char) value;
    if (at < high.length) {
      high[at] = (char) (value >> Character.SIZE);
    }
    given.set(at);
  }
}
