package org.beamstep.cli.commands;

import java.io.PrintWriter;
import java.util.Locale;
import org.beamstep.base.Progress;
import org.beamstep.cli.Interruption;

/** One line on a terminal that appears once work has taken a while, and vanishes when it ends. */
public final class ProgressLine implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = 700_000_000L;
  private static final long UPDATE_NANOS = 200_000_000L;

  private final PrintWriter terminal;
  private final String activity;
  private boolean visible;
  private long due = System.nanoTime() + QUIET_NANOS;
  private int width;

  ProgressLine(PrintWriter terminal, String activity, boolean visible) {
    this.terminal = terminal;
    this.activity = activity;
    this.visible = visible;
  }

  @Override
  public void report(long done, long total) {
    Interruption.check();
    if (visible && System.nanoTime() - due >= 0) {
      due = System.nanoTime() + UPDATE_NANOS;
      String amount =
          total > 0 ? (int) (100.0 * done / total) + "%" : String.format(Locale.ROOT, "%,d", done);
      show(activity + ": " + amount + " (Ctrl+C cancels)");
    }
  }

  @Override
  public void close() {
    if (width > 0) {
      show("");
    }
  }

  /** Prints a line of results while the work goes on. */
  void print(PrintWriter out, String line) {
    close();
    out.println(line);
    if (visible) {
      out.flush();
    }
  }

  /** Gives the terminal up to output that does not come in whole lines. */
  void hide() {
    close();
    visible = false;
  }

  private void show(String text) {
    terminal.print("\r" + text + " ".repeat(Math.max(0, width - text.length())) + "\r");
    terminal.flush();
    width = text.length();
  }
}
