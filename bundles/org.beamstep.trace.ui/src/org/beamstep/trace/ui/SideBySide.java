package org.beamstep.trace.ui;

import java.util.List;
import java.util.function.Consumer;
import org.beamstep.base.Numbers;
import org.beamstep.base.Picture;
import org.beamstep.trace.compare.Comparison.Pictures;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Model, trace and difference, which zoom, pan and select together. */
final class SideBySide {
  private final Pictures pictures;
  private final List<PictureCanvas> canvases;
  private final Label status;

  /** A dot is opened by a double click, or with Enter. */
  SideBySide(Composite parent, Pictures pictures, Picture difference, Consumer<Point> open) {
    this.pictures = pictures;
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(5, 2).applyTo(root);
    List<String> titles =
        List.of("Model", "Trace, frame " + pictures.frame(), "Difference: wrong dots are bright");
    titles.forEach(title -> new Label(root, SWT.NONE).setText(title));
    canvases =
        titles.stream().map(title -> new PictureCanvas(root, title, this::describe)).toList();
    List<Picture> shown = List.of(pictures.model(), pictures.trace(), difference);
    for (PictureCanvas canvas : canvases) {
      GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
      canvas.show(shown.get(canvases.indexOf(canvas)));
      canvases.stream().filter(other -> other != canvas).forEach(canvas::lead);
      canvas.onCellSelected(() -> withSelection(canvas, this::select));
      canvas.addListener(SWT.MouseDoubleClick, event -> withSelection(canvas, open));
      canvas.addListener(
          SWT.KeyDown,
          event -> {
            if (event.character == SWT.CR) {
              withSelection(canvas, open);
            }
          });
    }
    status = new Label(root, SWT.NONE);
    status.setText("Double-click a dot for its history.");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).span(2, 1).applyTo(status);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    canvases.get(0).zoomActions().forEach(tools::add);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(tools.createControl(root));
    root.addDisposeListener(event -> tools.dispose());
  }

  void reveal(Point dot) {
    select(dot);
    canvases.get(0).reveal(dot.x, dot.y);
  }

  private void select(Point dot) {
    for (PictureCanvas canvas : canvases) {
      if (!dot.equals(canvas.selectedCell())) {
        canvas.selectCell(dot.x, dot.y);
      }
    }
    status.setText(describe(dot.x, dot.y));
  }

  private String describe(int x, int y) {
    String model = Numbers.formatRgb(pictures.model().rgb(x, y));
    String trace = Numbers.formatRgb(pictures.trace().rgb(x, y));
    return "("
        + x
        + ","
        + y
        + ") is "
        + (model.equals(trace)
            ? model + " in both"
            : model + " in the model, but " + trace + " in the trace");
  }

  private static void withSelection(PictureCanvas canvas, Consumer<Point> action) {
    Point dot = canvas.selectedCell();
    if (dot != null) {
      action.accept(dot);
    }
  }
}
