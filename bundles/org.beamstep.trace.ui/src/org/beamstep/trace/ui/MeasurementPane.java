package org.beamstep.trace.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.beamstep.base.AtomicFile;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Picture;
import org.beamstep.io.image.Png;
import org.beamstep.io.ui.Browse;
import org.beamstep.io.ui.PreviewPage;
import org.beamstep.io.ui.WorkspacePaths;
import org.beamstep.trace.measure.Measurement;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;

/** A measured timing beside any one of the trace's frames. It closes the measurement. */
final class MeasurementPane {
  private static final int CLOSED = -1;

  private final Path trace;
  private final Measurement measurement;
  private final Display display;
  private final Label caption;
  private final PictureCanvas canvas;

  /** One job reads and closes, so that neither can overtake the other. */
  private final Job reader = Job.createSystem("Reading a frame", (ICoreRunnable) monitor -> read());

  private volatile int wanted;
  private @Nullable Picture picture;

  MeasurementPane(Composite parent, Path trace, Measurement measurement) {
    this.trace = trace;
    this.measurement = measurement;
    display = parent.getDisplay();
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    List<String> lines = new ArrayList<>(measurement.describe());
    lines.remove(0);
    lines.addAll(Outcome.notesAndPins(measurement.notes(), measurement.pins()));
    Outcome.prose(sash, lines.stream().flatMap(line -> List.of(line, "").stream()).toList());
    Composite frames = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).extendedMargins(5, 0, 0, 0).applyTo(frames);
    new Label(frames, SWT.NONE).setText("&Frame:");
    Spinner spinner = new Spinner(frames, SWT.BORDER);
    int last = measurement.frameCrcs().size() - 1;
    spinner.setValues(last, 0, last, 0, 1, 10);
    spinner.addListener(SWT.Selection, event -> want(spinner.getSelection()));
    caption = new Label(frames, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(caption);
    WidgetFactory.button(SWT.PUSH)
        .text("&Save Picture...")
        .onSelect(event -> save())
        .create(frames);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    tools.createControl(frames);
    canvas = new PictureCanvas(frames, "Frame", this::describe);
    GridDataFactory.fillDefaults().span(5, 1).grab(true, true).applyTo(canvas);
    canvas.zoomActions().forEach(tools::add);
    tools.update(true);
    sash.setWeights(2, 3);
    sash.addDisposeListener(
        event -> {
          tools.dispose();
          want(CLOSED);
        });
    want(last);
  }

  private void want(int frame) {
    wanted = frame;
    reader.schedule();
  }

  private void read() {
    int frame = wanted;
    if (frame == CLOSED) {
      measurement.close();
      return;
    }
    Picture read = measurement.picture(frame);
    display.asyncExec(
        () -> {
          if (frame == wanted) {
            picture = read;
            canvas.show(read);
            caption.setText(
                "of 0 to "
                    + (measurement.frameCrcs().size() - 1)
                    + ", CRC "
                    + HexFormat.of().toHexDigits(measurement.frameCrcs().get(frame)));
          }
        });
  }

  private String describe(int x, int y) {
    Picture shown = picture;
    return "("
        + x
        + ","
        + y
        + ")"
        + (shown == null ? "" : " is " + Numbers.formatRgb(shown.rgb(x, y)));
  }

  private void save() {
    Picture shown = picture;
    FileDialog dialog = Browse.dialog(canvas.getShell(), SWT.SAVE, "*.png");
    dialog.setFilterPath(String.valueOf(trace.toAbsolutePath().getParent()));
    dialog.setFileName("frame" + wanted + ".png");
    String name = dialog.open();
    if (name != null && shown != null) {
      Job.create(
              "Saving the picture",
              (ICoreRunnable)
                  monitor -> {
                    try {
                      AtomicFile.write(Path.of(name), out -> Png.write(shown, out));
                      WorkspacePaths.refresh(Path.of(name));
                    } catch (InputException e) {
                      throw new CoreException(Status.error(PreviewPage.describe(e)));
                    }
                  })
          .schedule();
    }
  }
}
