package org.beamstep.ide.wizard;

import java.util.Comparator;
import java.util.List;
import org.beamstep.base.Limits;
import org.beamstep.io.modes.Rates;
import org.beamstep.io.modes.VideoMode;
import org.beamstep.io.modes.VideoModes;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.spec.TimingSpec;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;

/** The controls of {@link NewDisplayPage}. */
final class NewDisplayFields {
  private static final int LARGEST_CELL = 64;

  private final List<VideoMode> modes =
      VideoModes.all().stream()
          .filter(mode -> !mode.interlaced() && mode.timing().hActive() <= Limits.ACTIVE_DOTS)
          .sorted(
              Comparator.comparingInt((VideoMode mode) -> mode.timing().hActive())
                  .thenComparingInt(mode -> mode.timing().vActive())
                  .thenComparingDouble(VideoMode::refreshHz))
          .toList();
  private final Composite form;
  private final Text folder;
  private final Text name;
  private final Combo mode;
  private final Label rates;
  private final Spinner cellWidth;
  private final Spinner cellHeight;
  private final Combo color;

  NewDisplayFields(Composite parent, String initialFolder, Runnable changed) {
    form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
    folder = text("&Folder:", initialFolder, 1);
    WidgetFactory.button(SWT.PUSH).text("B&rowse...").onSelect(event -> browse()).create(form);
    name = text("N&ame:", "", 2);
    mode = combo("Video &mode:", modes.stream().map(VideoMode::label).toList());
    mode.select(modes.stream().map(VideoMode::name).toList().indexOf("640x480@60"));
    new Label(form, SWT.NONE);
    rates =
        WidgetFactory.label(SWT.NONE)
            .text(Rates.describe(timing()))
            .layoutData(wide(2).create())
            .create(form);
    cellWidth = spinner("Cell &width in dots:");
    cellHeight = spinner("Cell &height in dots:");
    color = combo("&Color mode:", ColorMode.VALUES.stream().map(ColorMode::getLiteral).toList());
    color.select(ColorMode.VALUES.indexOf(ColorMode.INDEXED));

    mode.addListener(SWT.Modify, event -> rates.setText(Rates.describe(timing())));
    for (Control field : List.of(folder, name, mode, cellWidth, cellHeight, color)) {
      field.addListener(SWT.Modify, event -> changed.run());
    }
  }

  void focus() {
    name.setFocus();
  }

  Control control() {
    return form;
  }

  IPath folder() {
    return IPath.fromOSString(folder.getText().strip()).makeAbsolute();
  }

  /** Without the extension, whether or not it was typed. */
  String name() {
    return name.getText().strip().replaceFirst("(?i)\\." + DisplayFiles.EXTENSION + "$", "");
  }

  Starter starter() {
    return Starter.of(
        name(),
        timing(),
        cellWidth.getSelection(),
        cellHeight.getSelection(),
        ColorMode.VALUES.get(color.getSelectionIndex()));
  }

  private TimingSpec timing() {
    return modes.get(mode.getSelectionIndex()).timing();
  }

  private void browse() {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(form.getShell(), null, true, "Choose a project or folder:");
    dialog.showClosedProjects(false);
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      folder.setText(((IPath) dialog.getResult()[0]).makeRelative().toString());
    }
  }

  private Text text(String label, String initial, int columns) {
    label(label);
    return WidgetFactory.text(SWT.BORDER)
        .text(initial)
        .layoutData(wide(columns).create())
        .create(form);
  }

  private Combo combo(String label, List<String> items) {
    label(label);
    Combo combo = new Combo(form, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    wide(2).applyTo(combo);
    return combo;
  }

  private Spinner spinner(String label) {
    label(label);
    return WidgetFactory.spinner(SWT.BORDER)
        .bounds(1, LARGEST_CELL)
        .layoutData(GridDataFactory.swtDefaults().span(2, 1).create())
        .create(form);
  }

  private void label(String text) {
    WidgetFactory.label(SWT.NONE).text(text).create(form);
  }

  private static GridDataFactory wide(int columns) {
    return GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1);
  }
}
