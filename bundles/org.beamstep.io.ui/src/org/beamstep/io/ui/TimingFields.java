package org.beamstep.io.ui;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.base.Limits;
import org.beamstep.base.Place;
import org.beamstep.io.modes.Crtc6845;
import org.beamstep.io.modes.Crtc6845.Variant;
import org.beamstep.io.modes.Edid;
import org.beamstep.io.modes.ImportedTiming;
import org.beamstep.io.modes.ModeNames;
import org.beamstep.io.modes.Modelines;
import org.beamstep.io.modes.Rates;
import org.beamstep.io.modes.VideoMode;
import org.beamstep.io.modes.VideoModes;
import org.beamstep.io.ui.PreviewPage.Planner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** The choice of where a timing comes from, with the fields of the chosen source alone showing. */
final class TimingFields {
  private enum Source {
    MODE("Standard mode (VESA DMT, CTA-861)"),
    MODELINE("X11 modeline"),
    EDID("EDID of a monitor"),
    CRTC("6845 registers"),
    NONE("Nowhere: keep the configuration's own");

    private final String label;

    Source(String label) {
      this.label = label;
    }
  }

  private static final String PROPOSED_MODE = "640x480@60";

  private final Map<Source, List<Control>> rows = new HashMap<>();
  private final Combo source;
  private final Combo mode;
  private final Text modeline;
  private final Text edid;
  private final Text registers;
  private final Text clock;
  private final Combo variant;

  TimingFields(Form form) {
    source =
        form.choice(
            "&Timing from:", SWT.READ_ONLY, Stream.of(Source.values()).map(each -> each.label));
    mode =
        form.choice(
            "&Mode:",
            SWT.DROP_DOWN,
            VideoModes.all().stream()
                .filter(each -> !each.interlaced() && each.timing().hActive() <= Limits.ACTIVE_DOTS)
                .map(VideoMode::label));
    mode.setText(PROPOSED_MODE);
    mode.setToolTipText("Choose a mode, or type a name such as 1080p60, SVGA or VIC 16");
    rows.put(Source.MODE, form.since(source));
    modeline = form.lines("&Modeline:");
    rows.put(Source.MODELINE, form.since(mode));
    edid = form.path("&EDID file:", "Binary, or a hexadecimal dump", Browse.file(SWT.OPEN, "*"));
    List<Control> edidRow = form.since(modeline);
    rows.put(Source.EDID, edidRow);
    registers = form.text("&Registers:", "R0 to R9, such as 113, 80, 90, 10, 31, 6, 25, 28, 2, 7");
    clock = form.text("&Dot clock:", "Such as 14.318 MHz");
    variant =
        form.choice(
            "Var&iant:",
            SWT.READ_ONLY,
            Stream.of(Variant.values()).map(each -> each + ": " + each.rule()));
    rows.put(Source.CRTC, form.since(edidRow.get(edidRow.size() - 1)));
    source.addListener(
        SWT.Modify,
        event -> {
          showRows();
          form.makeRoom();
        });
    showRows();
  }

  /** The proposed mode is for a new file, and must not slip into an existing one. */
  void keepIfUntouched() {
    if (source() == Source.MODE && PROPOSED_MODE.equals(mode.getText())) {
      source.select(Source.NONE.ordinal());
      source.notifyListeners(SWT.Modify, new Event());
    }
  }

  boolean hasSource() {
    return source() != Source.NONE;
  }

  /**
   * @param cellWidth 0 if none is given
   */
  Planner<Optional<ImportedTiming>> read(int cellWidth) throws InputException {
    Place place = PreviewPage.FIELD;
    return switch (source()) {
      case MODE ->
          known(
              ImportedTiming.of(
                  ModeNames.find(MissingInput.require(mode.getText(), "Choose a mode"), place)));
      case MODELINE ->
          known(
              Modelines.parse(
                  MissingInput.require(modeline.getText(), "Paste what cvt, gtf or xrandr printed"),
                  place));
      case EDID -> {
        Path file =
            WorkspacePaths.resolve(MissingInput.require(edid.getText(), "Choose an EDID file"));
        yield () -> Optional.of(Edid.read(file));
      }
      case CRTC -> {
        String values = MissingInput.require(registers.getText(), "Enter the registers R0 to R9");
        long hertz =
            Rates.parseHertz(MissingInput.require(clock.getText(), "Enter the dot clock"), place);
        yield known(
            Crtc6845.parse(
                values, Variant.values()[variant.getSelectionIndex()], hertz, cellWidth, place));
      }
      case NONE -> Optional::empty;
    };
  }

  private static Planner<Optional<ImportedTiming>> known(ImportedTiming timing) {
    return () -> Optional.of(timing);
  }

  private Source source() {
    return Source.values()[Math.max(0, source.getSelectionIndex())];
  }

  private void showRows() {
    rows.forEach((each, controls) -> Form.show(controls, each == source()));
  }
}
