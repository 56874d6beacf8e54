package org.beamstep.sim.scan;

/**
 * Appends a block of a fixed length to a CRC-32, given only that block's own CRC-32. A CRC is a
 * remainder of polynomials, so appending n bits multiplies it by x^n and adds the block's.
 */
final class CrcJoiner {
  /** Bit 31 is the coefficient of x^0, as in a CRC-32. */
  private static final int POLYNOMIAL = 0xEDB88320;

  private static final int ONE = 1 << 31;

  /** For each byte of a CRC and each value of it, that byte's share of the product. */
  private final int[] products = new int[4 * 256];

  CrcJoiner(int blockBytes) {
    int factor = ONE;
    int square = ONE >>> Byte.SIZE;
    for (int exponent = blockBytes; exponent > 0; exponent >>= 1) {
      factor = (exponent & 1) == 0 ? factor : multiply(factor, square);
      square = multiply(square, square);
    }
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      int product = multiply(1 << bit, factor);
      int table = bit / Byte.SIZE * 256;
      int weight = 1 << bit % Byte.SIZE;
      for (int lower = 0; lower < weight; lower++) {
        products[table + weight + lower] = products[table + lower] ^ product;
      }
    }
  }

  int join(int crc, int blockCrc) {
    return products[crc & 0xFF]
        ^ products[256 + (crc >>> 8 & 0xFF)]
        ^ products[512 + (crc >>> 16 & 0xFF)]
        ^ products[768 + (crc >>> 24)]
        ^ blockCrc;
  }

  private static int multiply(int a, int b) {
    int product = 0;
    int term = b;
    for (int left = a; left != 0; left <<= 1) {
      product ^= left < 0 ? term : 0;
      term = term >>> 1 ^ ((term & 1) == 0 ? 0 : POLYNOMIAL);
    }
    return product;
  }
}
