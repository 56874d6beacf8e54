package org.beamstep.sim.panel;

import java.util.BitSet;

/** A FIFO of screen lines that holds each line at most once. */
public final class LineFifo {
  private final int[] slots;
  private final BitSet held;
  private int head;
  private int size;

  LineFifo(int depth) {
    slots = new int[depth];
    held = new BitSet();
  }

  LineFifo(LineFifo original) {
    slots = original.slots.clone();
    held = new BitSet();
    held.or(original.held);
    head = original.head;
    size = original.size;
  }

  public int size() {
    return size;
  }

  /** Oldest first. */
  public int[] lines() {
    int[] lines = new int[size];
    for (int i = 0; i < size; i++) {
      lines[i] = slots[(head + i) % slots.length];
    }
    return lines;
  }

  /** How many of these lines would find the FIFO full. */
  int overflow(int first, int count) {
    int fresh = 0;
    for (int line = first; line < first + count; line++) {
      fresh += held.get(line) ? 0 : 1;
    }
    return Math.max(0, size + fresh - slots.length);
  }

  void offer(int line) {
    if (!held.get(line) && size < slots.length) {
      slots[(head + size++) % slots.length] = line;
      held.set(line);
    }
  }

  int take() {
    int line = slots[head];
    head = (head + 1) % slots.length;
    size--;
    held.clear(line);
    return line;
  }
}
