package org.beamstep.sim.scan;

/** A latch and a counter that give each cell's refresh address, with no multiplier. */
public final class AddressGenerator {
  private int latch;
  private int counter;

  AddressGenerator() {}

  AddressGenerator(AddressGenerator original) {
    latch = original.latch;
    counter = original.counter;
  }

  /** The address of the row's first cell; from the row's last blanking on, of the next row's. */
  public int latch() {
    return latch;
  }

  /** The address of the cell under the beam. It counts on through blanking. */
  public int counter() {
    return counter;
  }

  void count(int cells) {
    counter += cells;
  }

  /** At HD and RE, the counter is one past the row's last shown cell. */
  void latchNextRow(int addedWidth) {
    latch = counter + addedWidth;
  }

  /** Sets the latch from outside. */
  void preset(int address) {
    latch = address;
  }

  /** At the end of each line. */
  void reload() {
    counter = latch;
  }
}
