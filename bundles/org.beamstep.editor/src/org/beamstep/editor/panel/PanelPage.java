package org.beamstep.editor.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.EditorIcons;
import org.beamstep.editor.forms.ElementTable;
import org.beamstep.editor.forms.Form;
import org.beamstep.editor.forms.Page;
import org.beamstep.editor.forms.Subject;
import org.beamstep.editor.forms.Tools;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.Panel;
import org.beamstep.model.display.Ratio;
import org.beamstep.model.ops.Stages;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.ui.Actions;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;

/** The partial-rewrite panel and its table of ratios. */
public final class PanelPage extends Page {
  public PanelPage(Composite parent, DisplayDocument document) {
    super(parent, document);
    split(50, this::ratios, this::forms);
  }

  @Override
  public boolean shows(EObject element) {
    return element instanceof Panel || element instanceof Ratio;
  }

  private void ratios(Composite parent) {
    presence(
        parent, "The display is a partial-rewrite panel", Literals.ADAPTER__PANEL, Stages::panel);
    note(
        parent,
        adapter ->
            adapter.getPanel() == null
                ? "Such a panel keeps its picture. It is refreshed M lines at a time, and in between, N line periods go to the lines that were just drawn on."
                : "The first ratio that matches the content kind and the temperature flag gives M and N. If none does, the panel's own apply, and a full refresh takes at most "
                    + fullRefresh(
                        adapter,
                        adapter.getPanel().getRefreshLines(),
                        adapter.getPanel().getRewriteLines())
                    + ".");
    Tools tools = new Tools(this, parent);
    tools.add(
        EditorIcons.like(
            DisplayFactory.eINSTANCE.createRatio(),
            Actions.push("Add Ratio", () -> document().create(Stages::addRatio))),
        adapter -> adapter.getPanel() != null);
    tools.add(
        EditorIcons.RAISE.on(Actions.push("Move Up", () -> shift(-1))),
        adapter -> canShift(adapter, -1));
    tools.add(
        EditorIcons.LOWER.on(Actions.push("Move Down", () -> shift(1))),
        adapter -> canShift(adapter, 1));
    tools.addDelete(List.of(Ratio.class));
    new ElementTable<Ratio>(this, parent, "Ratios", PanelPage::ratios)
        .column(
            "Content", 3, ratio -> ratio.isSetContent() ? ratio.getContent().getLiteral() : "any")
        .column("Flag", 2, ratio -> Objects.toString(ratio.getFlag(), "any"))
        .column("M", 2, ratio -> Integer.toString(ratio.getRefreshLines()))
        .column("N", 2, ratio -> Integer.toString(ratio.getRewriteLines()))
        .column(
            "Full refresh",
            4,
            ratio ->
                fullRefresh(
                    Parts.adapterOf(ratio), ratio.getRefreshLines(), ratio.getRewriteLines()));
  }

  private void forms(Composite parent) {
    Form panel = form(parent, "Panel", Subject.optional(Literals.ADAPTER__PANEL), 2);
    panel.text("Refresh (M):", Literals.PANEL__REFRESH_LINES);
    panel.text("Rewrite (N):", Literals.PANEL__REWRITE_LINES);
    panel.text("FIFO depth:", Literals.PANEL__FIFO_DEPTH).setMessage("vActive");
    panel.flag("Adaptive", Literals.PANEL__ADAPTIVE);
    panel.text("Thresholds A:", Literals.PANEL__THRESHOLDS_A);
    panel.text("Thresholds B:", Literals.PANEL__THRESHOLDS_B);
    panel.text("Temperature:", Literals.PANEL__TEMPERATURE);
    panel.choice("Switch:", Literals.PANEL__SWITCH, null);
    panel.wide(panel.choice("Content:", Literals.PANEL__CONTENT, null));
    panel.description();

    Form ratio = form(parent, "Selected ratio", Subject.selected(document(), Ratio.class), 2);
    ratio.choice("For content:", Literals.RATIO__CONTENT, null);
    ratio.text("For flag:", Literals.RATIO__FLAG).setMessage("any");
    ratio.text("Refresh (M):", Literals.RATIO__REFRESH_LINES);
    ratio.text("Rewrite (N):", Literals.RATIO__REWRITE_LINES);
    ratio.description();
  }

  private boolean canShift(Adapter adapter, int by) {
    int row = document().selected().map(ratios(adapter)::indexOf).orElse(-1);
    return row >= 0 && row + by >= 0 && row + by < ratios(adapter).size();
  }

  private void shift(int by) {
    document()
        .edit(
            Ratio.class,
            ratio -> {
              Adapter adapter = Parts.adapterOf(ratio);
              if (canShift(adapter, by)) {
                adapter.getPanel().getRatios().move(ratios(adapter).indexOf(ratio) + by, ratio);
              }
            });
  }

  private static List<Ratio> ratios(Adapter adapter) {
    return adapter.getPanel() == null ? new ArrayList<>() : adapter.getPanel().getRatios();
  }

  /** How long the refresh counter takes to go round once, if every rewrite cycle runs in full. */
  private static String fullRefresh(Adapter adapter, int refreshLines, int rewriteLines) {
    if (adapter.getTiming() == null
        || adapter.getTiming().getPixelClockHz() <= 0
        || refreshLines <= 0) {
      return "?";
    }
    TimingSpec timing = Specs.of(adapter.getTiming());
    double periods =
        timing.vActive() + Math.ceil((double) timing.vActive() / refreshLines) * rewriteLines;
    return String.format(
        Locale.ROOT, "%.1f ms", 1e3 * periods * timing.hTotal() / timing.pixelClockHz());
  }
}
