package org.beamstep.trace.vcd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers a trace's identifier codes from 0, and finds them again straight from the read buffer.
 */
final class Identifiers {
  static final int UNKNOWN = -1;

  private final List<byte[]> codes = new ArrayList<>();
  private final int[] singles = empty(256);
  private int[] table = empty(64);

  int count() {
    return codes.size();
  }

  int declare(byte[] bytes, int from, int to) {
    int known = find(bytes, from, to);
    if (known != UNKNOWN) {
      return known;
    }
    codes.add(Arrays.copyOfRange(bytes, from, to));
    if (2 * count() > table.length) {
      table = empty(2 * table.length);
      for (int number = 0; number < count() - 1; number++) {
        enter(number);
      }
    }
    enter(count() - 1);
    return count() - 1;
  }

  int find(byte[] bytes, int from, int to) {
    return to - from == 1 ? singles[bytes[from] & 0xFF] : table[slot(bytes, from, to)];
  }

  private void enter(int number) {
    byte[] code = codes.get(number);
    if (code.length == 1) {
      singles[code[0] & 0xFF] = number;
    } else {
      table[slot(code, 0, code.length)] = number;
    }
  }

  private int slot(byte[] bytes, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + bytes[i]) * 0x9E3779B1;
    }
    int slot = hash >>> Integer.numberOfLeadingZeros(table.length - 1);
    while (table[slot] != UNKNOWN) {
      byte[] code = codes.get(table[slot]);
      if (Arrays.equals(code, 0, code.length, bytes, from, to)) {
        break;
      }
      slot = slot + 1 & table.length - 1;
    }
    return slot;
  }

  private static int[] empty(int length) {
    int[] slots = new int[length];
    Arrays.fill(slots, UNKNOWN);
    return slots;
  }
}
