package org.beamstep.views.panel;

import java.util.List;
import java.util.stream.Collectors;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.panel.PanelReport;
import org.beamstep.sim.panel.RatioTable;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.views.Subject;
import org.beamstep.views.Words;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** The evidence for choosing M and N, as a list of names and values. */
final class Figures extends PaintedCanvas {
  private record Figure(String name, String value) {}

  private List<Figure> figures = List.of();

  Figures(Composite parent) {
    super(parent, "Panel figures");
    getAccessible()
        .addAccessibleListener(AccessibleListener.getDescriptionAdapter(e -> e.result = text()));
  }

  void show(Subject subject) {
    RewriteScheduler panel = PanelPane.scheduler(subject);
    PanelReport report = panel.log().report(subject.clock());
    TimingSpec timing = subject.timing();
    RatioTable table = panel.table();
    figures =
        List.of(
            new Figure("Write to shown, worst", Words.time(report.worstLatency(), timing)),
            new Figure("Write to shown, mean", Words.time(report.meanLatency(), timing)),
            new Figure("Longest unrefreshed", Words.time(report.longestUnrefreshed(), timing)),
            new Figure("Dropped offers", Words.count(panel.dropped())),
            new Figure("Stale lines", Words.count(report.staleLines())),
            new Figure(
                "M : N", panel.ratio().refreshLines() + " : " + panel.ratio().rewriteLines()),
            new Figure(
                "FIFOs: sampling, draining",
                panel.sampling().size() + ", " + panel.draining().size()),
            new Figure(
                "Conditions",
                table.content().getLiteral()
                    + ", "
                    + table.temperature()
                    + " \u00B0C, switch "
                    + table.position().getLiteral()
                    + ", flag "
                    + table.flag()));
    redraw();
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    return text();
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    gc.setFont(font(0.9, SWT.NORMAL));
    int lineHeight = Ink.lineHeight(gc);
    int pitch =
        Math.max(
            lineHeight - 2,
            Math.min(lineHeight + 6, (getSize().y - 4) / Math.max(1, figures.size())));
    int right = getSize().x - 8;
    int y = 4;
    for (Figure figure : figures) {
      int x = right - gc.stringExtent(figure.value()).x;
      gc.setForeground(theme.text());
      gc.drawString(figure.value(), x, y, true);
      gc.setForeground(theme.muted());
      gc.drawString(Ink.elided(gc, figure.name(), x - 16), 8, y, true);
      y += pitch;
    }
  }

  private String text() {
    return figures.stream()
        .map(each -> each.name() + ": " + each.value())
        .collect(Collectors.joining("\n"));
  }
}
