package org.beamstep.editor.timing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.Page;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** A frame with its porches and sync pulses, and the two sync pins' waveforms along its edges. */
final class PorchDiagram extends PaintedCanvas {
  private static final List<String> PARTS = List.of("active", "front porch", "sync", "back porch");
  private static final int SYNC = 2;
  private static final int MARGIN = 10;
  private static final int SWING = 10;

  private final DisplayDocument document;

  PorchDiagram(Composite parent, Page page) {
    super(parent, "Porch diagram");
    document = page.document();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
    page.onRefresh(this::redraw);
  }

  /** The timing, if its lengths make a raster, whatever else is wrong with it. */
  static Optional<TimingSpec> drawable(Adapter adapter) {
    return Optional.ofNullable(adapter.getTiming())
        .map(Specs::of)
        .filter(
            timing ->
                timing.hActive() > 0
                    && timing.vActive() > 0
                    && IntStream.concat(IntStream.of(across(timing)), IntStream.of(down(timing)))
                        .allMatch(length -> length >= 0 && length < 1 << 24));
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    document.model().flatMap(PorchDiagram::drawable).ifPresent(timing -> paint(gc, theme, timing));
    Ink.frame(gc, getClientArea(), theme.line(), 1);
  }

  private void paint(GC gc, Theme theme, TimingSpec timing) {
    int line = Ink.lineHeight(gc) + 2;
    int[] across = across(timing);
    int[] down = down(timing);
    int left = MARGIN + SWING + 8;
    int top = MARGIN + line + SWING + 8;
    int right = getSize().x - MARGIN - gc.stringExtent("back porch 0000").x;
    int[] xs = edges(across, left, right, gc.stringExtent("0000").x);
    int[] ys = edges(down, top, getSize().y - MARGIN - 2 * line, line);
    for (int row = 0; row < PARTS.size(); row++) {
      for (int column = 0; column < PARTS.size(); column++) {
        boolean sync = row == SYNC || column == SYNC;
        gc.setBackground(
            row + column == 0
                ? theme.tint(theme.accent())
                : sync ? theme.tint(theme.warning()) : theme.surface());
        gc.fillRectangle(xs[column], ys[row], xs[column + 1] - xs[column], ys[row + 1] - ys[row]);
      }
    }
    gc.setForeground(theme.line());
    for (int edge = 0; edge < xs.length; edge++) {
      gc.drawLine(xs[edge], top, xs[edge], ys[4]);
      gc.drawLine(left, ys[edge], xs[4], ys[edge]);
    }
    gc.setForeground(theme.text());
    for (int part = 0; part < PARTS.size(); part++) {
      if (across[part] > 0) {
        Ink.centered(
            gc,
            Integer.toString(across[part]),
            new Rectangle(xs[part], ys[4] + 2, xs[part + 1] - xs[part], line));
        Ink.centered(
            gc,
            PARTS.get(part).replace(" porch", ""),
            new Rectangle(xs[part], ys[4] + line, xs[part + 1] - xs[part], line));
      }
      if (down[part] > 0) {
        gc.drawString(
            PARTS.get(part) + " " + down[part],
            xs[4] + 6,
            (ys[part] + ys[part + 1] - line) / 2 + 1,
            true);
      }
    }
    Rectangle active = new Rectangle(left, top, xs[1] - left, ys[1] - top);
    Ink.frame(gc, active, theme.accent(), 2);
    Ink.centered(gc, timing.hActive() + " x " + timing.vActive(), active);
    gc.setForeground(theme.warning());
    gc.drawString(
        "hsync " + polarity(timing.hSyncPositive()) + ", vsync " + polarity(timing.vSyncPositive()),
        left,
        MARGIN - 2,
        true);
    gc.setLineWidth(2);
    gc.drawPolyline(wave(xs, top - 8, timing.hSyncPositive(), false));
    gc.drawPolyline(wave(ys, left - 8, timing.vSyncPositive(), true));
    gc.setLineWidth(0);
  }

  private static String polarity(boolean positive) {
    return positive ? "positive" : "negative";
  }

  /** A pin's level along an edge. High is away from the frame. */
  private static int[] wave(int[] edges, int low, boolean positive, boolean upright) {
    int idle = positive ? low : low - SWING;
    int pulse = edges[SYNC] == edges[SYNC + 1] ? idle : positive ? low - SWING : low;
    int[] along = {edges[0], edges[SYNC], edges[SYNC], edges[SYNC + 1], edges[SYNC + 1], edges[4]};
    int[] level = {idle, idle, pulse, pulse, idle, idle};
    int[] points = new int[2 * along.length];
    for (int i = 0; i < along.length; i++) {
      points[2 * i] = upright ? level[i] : along[i];
      points[2 * i + 1] = upright ? along[i] : level[i];
    }
    return points;
  }

  /** Each part that is there gets room for its label, and a share of the rest by its length. */
  private static int[] edges(int[] lengths, int from, int to, int least) {
    long total = IntStream.of(lengths).sum();
    long spare =
        Math.max(0, to - from - least * IntStream.of(lengths).filter(length -> length > 0).count());
    int[] edges = {from, 0, 0, 0, 0};
    for (int part = 0; part < lengths.length; part++) {
      edges[part + 1] =
          edges[part] + (lengths[part] == 0 ? 0 : least + (int) (spare * lengths[part] / total));
    }
    return edges;
  }

  private static int[] across(TimingSpec timing) {
    return new int[] {timing.hActive(), timing.hFront(), timing.hSync(), timing.hBack()};
  }

  private static int[] down(TimingSpec timing) {
    return new int[] {timing.vActive(), timing.vFront(), timing.vSync(), timing.vBack()};
  }
}
