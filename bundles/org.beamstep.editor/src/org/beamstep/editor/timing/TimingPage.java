package org.beamstep.editor.timing;

import java.util.Locale;
import java.util.Optional;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.Form;
import org.beamstep.editor.forms.Page;
import org.beamstep.editor.forms.Subject;
import org.beamstep.io.modes.ModeMatch;
import org.beamstep.io.modes.VideoMode;
import org.beamstep.io.modes.VideoModes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.Timing;
import org.beamstep.model.ops.Stages;
import org.beamstep.model.spec.TimingSpec;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** The raster's numbers, its diagram and its rates. */
public final class TimingPage extends Page {
  public TimingPage(Composite parent, DisplayDocument document) {
    super(parent, document);
    split(56, this::diagram, this::forms);
  }

  @Override
  public boolean shows(EObject element) {
    return element instanceof Timing || element instanceof Adapter;
  }

  private void diagram(Composite parent) {
    new PorchDiagram(parent, this);
    note(
        parent,
        adapter ->
            PorchDiagram.drawable(adapter)
                .filter(timing -> timing.pixelClockHz() > 0)
                .map(TimingPage::rates)
                .orElse(""));
  }

  private void forms(Composite parent) {
    Form form = form(parent, "Timing", Subject.part(Literals.ADAPTER__TIMING, Stages::timing), 2);
    form.text("Dot clock (Hz):", Literals.TIMING__PIXEL_CLOCK_HZ);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .applyTo(button(form.control(), "Standard Mode...", this::chooseMode));
    form.text("H active:", Literals.TIMING__HACTIVE);
    form.text("V active:", Literals.TIMING__VACTIVE);
    form.text("H front porch:", Literals.TIMING__HFRONT);
    form.text("V front porch:", Literals.TIMING__VFRONT);
    form.text("H sync:", Literals.TIMING__HSYNC);
    form.text("V sync:", Literals.TIMING__VSYNC);
    form.text("H back porch:", Literals.TIMING__HBACK);
    form.text("V back porch:", Literals.TIMING__VBACK);
    form.flag("Positive hsync", Literals.TIMING__HSYNC_POSITIVE);
    form.flag("Positive vsync", Literals.TIMING__VSYNC_POSITIVE);
    form.text("Cell width:", Literals.TIMING__CELL_WIDTH);
    form.text("Cell height:", Literals.TIMING__CELL_HEIGHT);
    form.description();
    Form adapter = form(parent, "Adapter", Subject.of(Optional::of), 1);
    adapter.name();
    adapter.longDescription();
  }

  private void chooseMode() {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            control().getShell(),
            LabelProvider.createTextProvider(mode -> ((VideoMode) mode).label()));
    dialog.setTitle("Standard Mode");
    dialog.setMessage("Type the start of a mode, such as 800x600:");
    dialog.setElements(VideoModes.all().stream().filter(mode -> !mode.interlaced()).toArray());
    if (dialog.open() == ElementListSelectionDialog.OK
        && dialog.getFirstResult() instanceof VideoMode mode) {
      document()
          .edit(
              adapter -> {
                Timing timing = Stages.timing(adapter);
                int cellWidth = timing.getCellWidth();
                int cellHeight = timing.getCellHeight();
                Stages.setTiming(adapter, mode.timing());
                timing.setCellWidth(cellWidth);
                timing.setCellHeight(cellHeight);
              });
    }
  }

  private static String rates(TimingSpec timing) {
    double clock = timing.pixelClockHz();
    ModeMatch match = VideoModes.nearest(timing);
    boolean sameSize =
        match.mode().timing().hActive() == timing.hActive()
            && match.mode().timing().vActive() == timing.vActive();
    return String.format(
        Locale.ROOT,
        "Line: %d dots, %.3f \u00B5s, %.3f kHz\nFrame: %d lines, %.3f ms, %.3f Hz\n%s",
        timing.hTotal(),
        1e6 * timing.hTotal() / clock,
        clock / timing.hTotal() / 1e3,
        timing.vTotal(),
        1e3 * timing.frameClocks() / clock,
        clock / timing.frameClocks(),
        sameSize ? "Standard mode " + match.describe() : "No standard mode has this size.");
  }
}
