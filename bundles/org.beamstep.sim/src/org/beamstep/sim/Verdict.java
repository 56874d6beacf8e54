package org.beamstep.sim;

import org.beamstep.base.Numbers;
import org.beamstep.sim.script.Command;
import org.beamstep.sim.script.Statement;
import org.eclipse.jdt.annotation.Nullable;

/** What an {@code expect} finds. */
public record Verdict(Statement statement, Command.Expect expect, long clock, long actual) {
  /** The verdict of the machine's current statement, if that is an {@code expect}. */
  public static @Nullable Verdict of(Machine machine) {
    Statement statement = machine.sequencer().statement();
    if (statement == null || !(statement.command() instanceof Command.Expect expect)) {
      return null;
    }
    long actual =
        switch (expect.subject()) {
          case PIXEL -> machine.buffer().get(expect.x(), expect.y());
          case SCREEN -> machine.screen().rgb(expect.x(), expect.y());
          case WRITTEN -> machine.port().commandWritten();
          case PROTECTED -> machine.port().commandRefused();
        };
    return new Verdict(statement, expect, machine.clock(), actual);
  }

  public boolean holds() {
    return actual == expect.value();
  }

  public String message() {
    String at = "(" + expect.x() + "," + expect.y() + ")";
    return switch (expect.subject()) {
      case PIXEL -> "expected " + at + " to hold " + expect.value() + ", but it holds " + actual;
      case SCREEN ->
          "expected "
              + at
              + " to show "
              + Numbers.formatRgb((int) expect.value())
              + ", but it shows "
              + Numbers.formatRgb((int) actual);
      case WRITTEN -> "expected " + expect.value() + " written, but the count is " + actual;
      case PROTECTED -> "expected " + expect.value() + " protected, but the count is " + actual;
    };
  }
}
