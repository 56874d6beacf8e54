package org.beamstep.trace.compare;

import java.util.Optional;
import java.util.function.Consumer;
import org.beamstep.base.Progress;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.trace.capture.Raster;
import org.beamstep.trace.capture.Samples;
import org.beamstep.trace.compare.Finding.Kind;
import org.beamstep.trace.pins.Pin;

/** Runs the model beside the trace, a line period at a time. */
record RowWalk(Overlay overlay, Reference reference, long firstFrame) {
  /**
   * Visits each period; the row's colors last until the next.
   *
   * @return where a panel's schedule departs from the model's, which ends the walk
   */
  Optional<Finding> walk(Consumer<Tally.Row> visitor, Progress progress) {
    Raster raster = overlay.raster();
    TimingSpec trace = raster.timing();
    TimingSpec model = reference.timing();
    Reference.Scan scan = reference.scan();
    int[] colors = new int[model.hActive()];
    for (long frame = 0; raster.clockOf(frame, 0) < overlay.end(); frame++) {
      for (int period = 0; period < Math.max(trace.vTotal(), model.vTotal()); period++) {
        long clock = raster.clockOf(frame, period);
        progress.report(clock, overlay.end());
        boolean compared =
            frame >= firstFrame
                && period < trace.vTotal()
                && clock + trace.hTotal() > 0
                && clock < overlay.end();
        int sent =
            compared && raster.panel()
                ? overlay.samples().line(Math.max(0, clock))
                : period < trace.vActive() ? period : Reference.IDLE;
        int line = period < model.vTotal() ? scan.next(sent, colors) : Reference.IDLE;
        Optional<Finding> departure =
            compared && raster.panel() ? checkLine(clock, line) : Optional.empty();
        if (departure.isPresent()) {
          return departure;
        }
        if (compared) {
          int blankFrom = sent == Reference.IDLE ? 0 : trace.hActive();
          int width = line == Reference.IDLE ? 0 : Math.min(blankFrom, model.hActive());
          visitor.accept(new Tally.Row(clock, line, colors, width, blankFrom));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Finding> checkLine(long start, int line) {
    Samples samples = overlay.samples();
    boolean numbered = overlay.capture().pins().has(Pin.LINE);
    long end = Math.min(overlay.end(), start + overlay.raster().timing().hActive());
    for (long clock = Math.max(0, start); clock < end; clock++) {
      int sent = samples.line(clock);
      boolean oneIdle = sent == Reference.IDLE != (line == Reference.IDLE);
      if (oneIdle || numbered && sent != line) {
        Finding.Spot spot = overlay.spot(clock, line);
        String message =
            "in period "
                + overlay.raster().lineAt(clock)
                + " of frame "
                + spot.frame()
                + " ("
                + spot.time()
                + ") the trace "
                + sending(sent)
                + ", but the model "
                + sending(line)
                + "; no colors after that were compared";
        return Optional.of(new Finding(Pin.LINE, Kind.VALUE, message).with(line, sent).at(spot));
      }
    }
    return Optional.empty();
  }

  private static String sending(int line) {
    return line == Reference.IDLE ? "idles" : "sends line " + line;
  }
}
