package org.beamstep.trace.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.base.Picture;
import org.beamstep.base.Progress;
import org.beamstep.io.load.Programs;
import org.beamstep.io.ui.PreviewPage;
import org.beamstep.trace.compare.Comparer;
import org.beamstep.trace.compare.Comparison;
import org.beamstep.trace.measure.Measurement;
import org.beamstep.trace.pins.PinMap;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** What came of a request. It is made in the background, and shown on the UI thread. */
sealed interface Outcome {
  String headline();

  ImageDescriptor icon();

  /** The controls own whatever the outcome holds open. */
  void fill(Composite parent);

  /** For an outcome that is never shown. */
  default void discard() {}

  static Outcome of(Request request, Progress progress) {
    try {
      if (request.display().isEmpty()) {
        return new Measured(
            request.trace(), Measurement.of(request.trace(), request.choices(), progress));
      }
      Path display = request.display().get();
      Comparison comparison =
          Comparer.compare(
              Programs.load(display, null),
              request.trace(),
              request.choices(),
              request.settled(),
              progress);
      return new Compared(
          display, comparison, comparison.pictures().map(Comparison.Pictures::difference));
    } catch (InputException e) {
      return new Failed(
          "The trace could not be " + (request.display().isEmpty() ? "measured." : "compared."),
          PreviewPage.describe(e));
    }
  }

  /** Text that can be selected and copied. */
  static Text prose(Composite parent, List<String> lines) {
    Text text = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    text.setText(String.join(Text.DELIMITER, lines));
    return text;
  }

  static List<String> notesAndPins(List<String> notes, PinMap pins) {
    List<String> lines = new ArrayList<>(notes);
    lines.add("Pins: " + pins);
    return lines;
  }

  static ImageDescriptor shared(String key) {
    return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(key);
  }

  /** A timing and its frames. */
  record Measured(Path trace, Measurement measurement) implements Outcome {
    @Override
    public String headline() {
      return measurement.describe().get(0);
    }

    @Override
    public ImageDescriptor icon() {
      return Request.icon("measure");
    }

    @Override
    public void fill(Composite parent) {
      new MeasurementPane(parent, trace, measurement);
    }

    @Override
    public void discard() {
      measurement.close();
    }
  }

  /** A verdict. */
  record Compared(Path display, Comparison comparison, Optional<Picture> difference)
      implements Outcome {
    @Override
    public String headline() {
      return comparison.verdict();
    }

    @Override
    public ImageDescriptor icon() {
      return comparison.match() ? Request.icon("match") : shared(ISharedImages.IMG_OBJS_ERROR_TSK);
    }

    @Override
    public void fill(Composite parent) {
      new ComparisonPane(parent, this);
    }
  }

  /** Unusable input, or a cancellation. */
  record Failed(String headline, String cause) implements Outcome {
    @Override
    public ImageDescriptor icon() {
      return shared(ISharedImages.IMG_OBJS_WARN_TSK);
    }

    @Override
    public void fill(Composite parent) {
      prose(parent, List.of(cause));
    }
  }
}
