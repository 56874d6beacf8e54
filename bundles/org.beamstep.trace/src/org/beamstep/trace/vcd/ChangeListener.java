package org.beamstep.trace.vcd;

import java.io.IOException;

/** Receives a trace's body in file order. */
public interface ChangeListener {
  /**
   * Time moves on, to this many units of the time scale. Changes before the first call are at 0.
   */
  void advance(double time) throws IOException;

  /**
   * A watched code changes. Only the low 64 bits are given; a real or a string is all unknown.
   *
   * @param unknown has a 1 for each bit that is x or z, which is 0 in {@code bits}
   */
  void change(int code, long bits, long unknown);
}
