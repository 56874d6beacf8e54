package org.beamstep.views.time;

import java.util.List;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.timeline.Overview;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.eclipse.swt.graphics.GC;

/** Paints the timeline's three lanes, from the top: frames, commands and landmarks. */
record TimelinePainter(GC gc, Theme theme, TimeAxis axis, Subject subject, int laneHeight) {
  private static final int LABEL_FROM = 30;
  private static final int LANDMARK_GAP = 6;

  void paint(List<Landmark> landmarks, long playhead) {
    int horizon = axis.x(subject.snapshot().overview().horizon());
    gc.setBackground(theme.surface());
    gc.fillRectangle(horizon, 0, axis.left() + axis.width() - horizon, 3 * laneHeight);
    frames();
    commands();
    int free = Integer.MIN_VALUE;
    Symbol last = null;
    for (Landmark landmark : landmarks) {
      int x = axis.x(landmark.clock());
      if (axis.contains(landmark.clock()) && (x >= free || landmark.symbol() != last)) {
        landmark.symbol().paint(gc, x, laneHeight * 5 / 2, theme);
        free = x + LANDMARK_GAP;
        last = landmark.symbol();
      }
    }
    if (axis.contains(playhead)) {
      int x = axis.x(playhead);
      gc.setBackground(theme.accent());
      gc.fillRectangle(x - 1, 0, 2, 3 * laneHeight);
      gc.fillPolygon(new int[] {x - 6, 0, x + 6, 0, x, 7});
    }
  }

  /** Counts in frames, lines or clocks, whichever suits the zoom. */
  private void frames() {
    TimingSpec timing = subject.timing();
    long frame = timing.frameClocks();
    long unit =
        axis.clocks() >= frame
            ? frame
            : axis.clocks() >= 2L * timing.hTotal() ? timing.hTotal() : 1;
    for (long tick : axis.ticks(unit, unit == frame ? 80 : 130)) {
      int x = axis.x(tick);
      gc.setBackground(theme.line());
      gc.fillRectangle(x, 0, 1, 3 * laneHeight);
      String text =
          unit == 1
              ? "clock " + Words.count(tick)
              : "frame "
                  + Words.count(tick / frame)
                  + (unit == frame ? "" : ", line " + tick % frame / timing.hTotal());
      gc.setForeground(theme.muted());
      if (x >= axis.left() && x + 8 + gc.stringExtent(text).x <= axis.left() + axis.width()) {
        write(text, x + 8, 0);
      }
    }
  }

  private void commands() {
    Overview overview = subject.snapshot().overview();
    List<Overview.Mark> marks = overview.commands();
    int right = axis.left() + axis.width();
    int painted = axis.left() - 1;
    for (int i = 0; i < marks.size(); i++) {
      Overview.Mark mark = marks.get(i);
      long end = i + 1 < marks.size() ? marks.get(i + 1).clock() : overview.horizon();
      int from = Math.max(axis.left(), axis.x(mark.clock()));
      int to = Math.min(right, Math.max(from + 1, axis.x(end)));
      if (mark.scriptLine() == 0 || end < axis.first() || from >= right || to <= painted) {
        continue;
      }
      painted = to;
      boolean current =
          mark.clock() <= subject.clock()
              && subject.machine().sequencer().started().clock() == mark.clock();
      gc.setBackground(theme.tint(current ? theme.accent() : theme.muted()));
      gc.fillRectangle(from, laneHeight, to - from, laneHeight);
      gc.setBackground(theme.muted());
      gc.fillRectangle(from, laneHeight, axis.contains(mark.clock()) ? 1 : 0, laneHeight);
      if (to - from >= LABEL_FROM) {
        gc.setForeground(theme.text());
        write(
            Ink.elided(
                gc, mark.scriptLine() + ": " + subject.command(mark.scriptLine()), to - from - 6),
            from + 4,
            1);
      }
    }
  }

  private void write(String text, int x, int lane) {
    gc.drawString(text, x, lane * laneHeight + (laneHeight - Ink.lineHeight(gc)) / 2, true);
  }
}
