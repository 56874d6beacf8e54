package org.beamstep.trace.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.io.load.Programs;
import org.beamstep.io.modes.Rates;
import org.beamstep.io.ui.Browse;
import org.beamstep.io.ui.Form;
import org.beamstep.io.ui.MissingInput;
import org.beamstep.io.ui.Preview;
import org.beamstep.io.ui.PreviewPage;
import org.beamstep.io.ui.WorkspacePaths;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.trace.compare.Comparer;
import org.beamstep.trace.measure.Measurement;
import org.beamstep.trace.pins.Pin;
import org.beamstep.trace.pins.PinMap;
import org.beamstep.trace.vcd.VcdHeader;
import org.beamstep.trace.vcd.VcdReader;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** Asks for a trace and its pins and, to compare, for a configuration. It reads only the header. */
final class TracePage extends PreviewPage<List<String>> {
  /** What the fields say at first. */
  record Start(String trace, String display, Map<Pin, String> pins, boolean settled) {}

  private record Fields(
      Text trace, @Nullable Text display, @Nullable Button settled, PinFields pins) {}

  private final boolean comparing;
  private final Start start;
  private @Nullable Fields fields;

  TracePage(boolean comparing, Start start) {
    super(
        comparing ? "Compare Trace with Model" : "Measure Trace",
        comparing
            ? "Hold a trace of your design against a configuration, clock by clock."
            : "Find the timing and the pictures of a video trace.");
    this.comparing = comparing;
    this.start = start;
  }

  @Override
  protected void createFields(Form form) {
    form.label("&Trace:");
    Text trace =
        form.path(
            "A .vcd, .vcd.gz or .vcd.xz file", Browse.file(SWT.OPEN, "*.vcd;*.vcd.gz;*.vcd.xz"));
    trace.setText(start.trace());
    Text display = null;
    Button settled = null;
    if (comparing) {
      form.label("&Configuration:");
      display = form.path("A .display file", Browse.file(SWT.OPEN, "*.display"));
      display.setText(start.display());
      settled =
          form.check(
              "&Settled: hold every frame against the model's last, for a design that shows a fixed picture",
              3);
      settled.setSelection(start.settled());
    }
    fields =
        new Fields(
            trace, display, settled, new PinFields(form.body(), start.pins(), this::changed));
  }

  Request request() throws InputException {
    Fields now = Objects.requireNonNull(fields);
    Path trace = trace();
    Button settled = now.settled();
    return new Request(
        trace,
        comparing ? Optional.of(configuration()) : Optional.empty(),
        now.pins().choices(),
        settled != null && settled.getSelection());
  }

  @Override
  protected Path configuration() throws InputException {
    Text display = Objects.requireNonNull(fields).display();
    return WorkspacePaths.resolve(
        MissingInput.require(display == null ? "" : display.getText(), "choose a configuration"));
  }

  @Override
  protected Planner<List<String>> planner() throws InputException {
    Path trace = trace();
    PinFields pins = Objects.requireNonNull(fields).pins();
    Display ui = getControl().getDisplay();
    Planner<Request> request = readFields();
    return () -> {
      try (VcdReader reader = VcdReader.open(trace, Progress.NONE)) {
        VcdHeader header = reader.header();
        // The guess is shown even if it will not do, since it is then to be corrected.
        var items = PinFields.items(PinMap.of(trace, header, List.of()), header.signals());
        ui.asyncExec(() -> pins.offer(items));
        return check(request.plan(), header);
      }
    };
  }

  private Path trace() throws InputException {
    return WorkspacePaths.resolve(
        MissingInput.require(Objects.requireNonNull(fields).trace().getText(), "choose a trace"));
  }

  /** Holds back a complaint about the configuration until the trace's pins are in view. */
  private Planner<Request> readFields() {
    try {
      Request request = request();
      return () -> request;
    } catch (InputException e) {
      return () -> {
        throw e;
      };
    }
  }

  @Override
  protected void show(List<String> lines, Preview into) {
    into.show(lines, Map.of());
  }

  private static List<String> check(Request request, VcdHeader header) throws InputException {
    PinMap pins = PinMap.of(request.trace(), header, request.choices());
    List<String> lines =
        new ArrayList<>(List.of("The trace has " + header.signals().size() + " signals."));
    if (request.display().isPresent()) {
      AdapterSpec spec = Programs.load(request.display().get(), null).spec();
      Comparer.checkPins(pins, spec, request.settled());
      lines.add("The model is " + Rates.describe(spec.timing()) + ".");
    } else {
      Measurement.checkPins(pins);
    }
    if (!pins.has(Pin.DE)) {
      lines.add(
          "Without de, the picture is placed as "
              + (request.display().isPresent() ? "the model" : "the nearest standard mode")
              + " has it.");
    }
    lines.add("Pins: " + pins);
    return lines;
  }
}
