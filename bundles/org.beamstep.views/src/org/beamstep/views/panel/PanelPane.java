package org.beamstep.views.panel;

import java.util.List;
import java.util.Objects;
import org.beamstep.debug.breakpoints.Criterion;
import org.beamstep.debug.breakpoints.Kind;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.views.Legend;
import org.beamstep.views.Legend.Item;
import org.beamstep.views.Menus;
import org.beamstep.views.Pane;
import org.beamstep.views.Subject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The plot of periods, the figures beside it, and their legend. */
final class PanelPane extends Pane {
  private final PeriodPlot plot;
  private final Figures figures;
  private final Legend legend;

  PanelPane(Composite parent, Subject first) {
    super(parent);
    Composite parts = filling(new Composite(this, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parts);
    plot = filling(new PeriodPlot(parts, first));
    figures = new Figures(parts);
    GridDataFactory.fillDefaults()
        .hint(new PixelConverter(this).convertWidthInCharsToPixels(39), 1)
        .applyTo(figures);
    legend = new Legend(this);
    Session session = first.session();
    Menus.attach(
        plot,
        menu -> {
          menu.add(
              Menus.breakpoint(
                  "&Break on a Dropped Line", session, Criterion.any(Kind.DROPPED_LINE)));
          menu.add(new Separator());
          plot.zoomActions().forEach(menu::add);
        });
  }

  static RewriteScheduler scheduler(Subject subject) {
    return Objects.requireNonNull(subject.machine().scan().panel());
  }

  @Override
  public void show(Subject subject) {
    plot.show(subject);
    figures.show(subject);
    legend.show(
        List.of(
            new Item(PeriodPlot.REFRESH, "refresh"),
            new Item(PeriodPlot.REWRITE, "rewrite"),
            new Item(PeriodPlot.IDLE, "idle"),
            new Item(PeriodPlot.STALE, "stale since a write"),
            new Item("Now: " + PeriodPlot.describe(scheduler(subject).period()))));
  }

  @Override
  public List<IAction> actions() {
    return plot.zoomActions();
  }
}
