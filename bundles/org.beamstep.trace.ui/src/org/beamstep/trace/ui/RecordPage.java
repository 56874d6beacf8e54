package org.beamstep.trace.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.io.load.Programs;
import org.beamstep.io.modes.Rates;
import org.beamstep.io.ui.Browse;
import org.beamstep.io.ui.Form;
import org.beamstep.io.ui.MissingInput;
import org.beamstep.io.ui.Preview;
import org.beamstep.io.ui.PreviewPage;
import org.beamstep.io.ui.WorkspacePaths;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** Asks which run to write as a trace, and where. */
final class RecordPage extends PreviewPage<RecordPage.Plan> {
  /** A checked run, and its file. */
  record Plan(Program program, RunLength length, Path file, boolean replaces) {}

  private record Fields(Text display, Text frames, Text file) {}

  private final String firstDisplay;
  private @Nullable Fields fields;

  RecordPage(String firstDisplay) {
    super("Write Trace", "Write the pins and inner signals of every clock, for a waveform viewer.");
    this.firstDisplay = firstDisplay;
  }

  @Override
  protected void createFields(Form form) {
    form.label("&Configuration:");
    Text display = form.path("A .display file", Browse.file(SWT.OPEN, "*.display"));
    display.setText(firstDisplay);
    Text frames = form.text("F&rames:", "Until the script is done");
    form.label("&Trace:");
    Text file =
        form.path(
            "A .vcd, .vcd.gz or .vcd.xz file", Browse.file(SWT.SAVE, "*.vcd;*.vcd.gz;*.vcd.xz"));
    // The plain name is likely to be that of the design's own trace.
    file.setText(firstDisplay.replaceFirst("(?i)\\.display$", "-model.vcd"));
    fields = new Fields(display, frames, file);
  }

  @Override
  protected Path configuration() throws InputException {
    return WorkspacePaths.resolve(
        MissingInput.require(
            Objects.requireNonNull(fields).display().getText(), "choose a configuration"));
  }

  @Override
  protected Planner<Plan> planner() throws InputException {
    Fields now = Objects.requireNonNull(fields);
    Path display = configuration();
    String count = now.frames().getText();
    long frames = Numbers.parse(count).orElse(0);
    if (!count.isBlank() && frames < 1) {
      throw new InputException(FIELD, "the frames must be a number from 1, or left empty");
    }
    Path file =
        WorkspacePaths.resolve(MissingInput.require(now.file().getText(), "name the trace"));
    if (!TraceWizard.isTrace(file.toString())) {
      throw new InputException(FIELD, "the trace's name must end in .vcd, .vcd.gz or .vcd.xz");
    }
    return () ->
        new Plan(Programs.load(display, null), new RunLength(frames), file, Files.exists(file));
  }

  @Override
  protected void show(Plan plan, Preview into) {
    TimingSpec timing = plan.program().spec().timing();
    into.show(
        List.of(
            String.format(
                Locale.ROOT,
                "The model is %s, with %,d clocks a frame.",
                Rates.describe(timing),
                timing.frameClocks()),
            (plan.replaces() ? "Replaces " : "Writes ") + WorkspacePaths.show(plan.file()) + ".",
            "A name that ends in .gz or .xz gives a compressed file."),
        Map.of());
  }
}
