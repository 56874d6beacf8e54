package org.beamstep.trace.compare;

import java.util.Arrays;
import org.beamstep.base.Picture;
import org.beamstep.trace.capture.ColorDepth;

/** Paints the model's and the trace's rows until a frame has gone wrong. */
final class PicturePair {
  private final Overlay overlay;
  private final Picture model;
  private final Picture trace;
  private final long[] lineClocks;
  private long frame;
  private boolean wrong;

  PicturePair(Overlay overlay) {
    this.overlay = overlay;
    int width = overlay.model().hActive();
    int height = overlay.model().vActive();
    model = new Picture(width, height, new int[width * height]);
    lineClocks = new long[height];
    trace = new Picture(width, height, new int[width * height]);
  }

  void paint(Tally.Row row, boolean wrongSoFar) {
    long rowFrame = overlay.raster().frameAt(row.clock());
    // A panel may send the wrong line again, and right, within the frame.
    if (row.line() == Reference.IDLE
        || wrong && (rowFrame != frame || overlay.raster().panel() && differs(row.line()))) {
      return;
    }
    frame = rowFrame;
    wrong = wrongSoFar;
    lineClocks[row.line()] =
        overlay.reference().clockOf(frame, overlay.raster().lineAt(row.clock()), row.line());
    ColorDepth depth = overlay.capture().depth();
    int at = row.line() * model.width();
    for (int x = (int) Math.max(0, -row.clock());
        x < model.width() && row.clock() + x < overlay.end();
        x++) {
      model.pixels()[at + x] = depth.widen(row.colors()[x]);
      trace.pixels()[at + x] =
          x < row.width() ? depth.widen(overlay.samples().color(row.clock() + x)) : 0;
    }
  }

  Comparison.Pictures pictures() {
    return new Comparison.Pictures(frame, model, trace, lineClocks);
  }

  private boolean differs(int line) {
    int from = line * model.width();
    int to = from + model.width();
    return !Arrays.equals(model.pixels(), from, to, trace.pixels(), from, to);
  }
}
