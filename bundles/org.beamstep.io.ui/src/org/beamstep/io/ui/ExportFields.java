package org.beamstep.io.ui;

import java.nio.file.Path;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.io.load.Programs;
import org.beamstep.io.load.Siblings;
import org.beamstep.io.transfer.ExportPlan;
import org.beamstep.io.transfer.FileExistsException;
import org.beamstep.io.ui.PreviewPage.Planner;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.sim.RunLength;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;

/** The controls of the export page, and the export that they spell. */
final class ExportFields {
  /** A check box and the path that it enables. */
  private record Output(Button chosen, Text path, String suffix) {
    Output(Form form, String label, String suffix, Browse browse) {
      this(form.check(label, 1), form.path("", browse), suffix);
      path.setEnabled(false);
      chosen.addListener(SWT.Selection, event -> path.setEnabled(chosen.getSelection()));
    }

    @Nullable
    Path get() throws InputException {
      return chosen.getSelection()
          ? WorkspacePaths.resolve(MissingInput.require(path.getText(), "Name each chosen output"))
          : null;
    }

    /** Follows the configuration's name until the user gives another. */
    void follow(String oldStem, String stem) {
      if (path.getText().isEmpty() || path.getText().equals(oldStem + suffix)) {
        path.setText(stem + suffix);
      }
    }
  }

  private final Text configuration;
  private final Output verilog;
  private final Text script;
  private final Text frames;
  private final Output header;
  private final Output palette;
  private final Button overwrite;
  private final Text modeline;
  private String stem = "";

  ExportFields(Form form) {
    configuration =
        form.path(
            "&Configuration:",
            "project/name.display",
            Browse.file(SWT.OPEN, "*." + DisplayFiles.EXTENSION));
    form.separator();
    verilog = new Output(form, "Veri&log folder:", "-verilog", Browse.folder());
    script =
        form.path(
            "Testbench &script:",
            "Optional: the one beside the configuration",
            Browse.file(SWT.OPEN, "*." + Siblings.SCRIPT_EXTENSION));
    frames = form.text("Testbench f&rames:", "Optional: as many as the script takes");
    form.separator();
    header = new Output(form, "C h&eader:", ".h", Browse.file(SWT.SAVE, "*.h"));
    palette =
        new Output(
            form, "&Palette:", "-palette.hex", Browse.file(SWT.SAVE, "*.hex;*.coe;*.mif;*.gpl"));
    form.label("");
    form.label("End the name with .hex ($readmemh), .coe, .mif or .gpl.");
    form.label("");
    overwrite = form.check("&Overwrite a header or palette that did not come from an export", 3);
    form.separator();
    form.label("&Modeline:");
    modeline = new Text(form.body(), SWT.BORDER | SWT.READ_ONLY);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(0, SWT.DEFAULT)
        .applyTo(modeline);
    form.button(
        "Cop&y",
        () -> {
          modeline.selectAll();
          modeline.copy();
        });
    configuration.addListener(SWT.Modify, event -> follow());
  }

  void propose(String path) {
    configuration.setText(path);
  }

  void showModeline(String text) {
    modeline.setText(text);
  }

  Path configuration() throws InputException {
    return WorkspacePaths.resolve(
        MissingInput.require(configuration.getText(), "Choose a configuration"));
  }

  Planner<Export> planner() throws InputException {
    modeline.setText("");
    script.setEnabled(verilog.chosen.getSelection());
    frames.setEnabled(verilog.chosen.getSelection());
    Path display = configuration();
    Path folder = verilog.get();
    Path scriptFile =
        folder == null || script.getText().isBlank()
            ? null
            : WorkspacePaths.resolve(script.getText());
    RunLength length =
        folder == null || frames.getText().isBlank() ? RunLength.UNTIL_IDLE : length();
    Path headerFile = header.get();
    Path paletteFile = palette.get();
    boolean replace = overwrite.getSelection();
    return () -> {
      ExportPlan plan = new ExportPlan(Specs.of(DisplayFiles.load(display)), replace);
      try {
        plan.add(headerFile, paletteFile);
      } catch (FileExistsException e) {
        throw e.withWayOut("choose another name, or allow overwriting");
      }
      return new Export(
          plan,
          folder == null
              ? null
              : new Export.Verilog(Programs.load(display, scriptFile), length, folder));
    };
  }

  private RunLength length() throws InputException {
    long count = Numbers.parse(frames.getText()).orElse(0);
    if (count < 1) {
      throw new InputException(PreviewPage.FIELD, "the frames must be a whole number from 1 up");
    }
    return new RunLength(count);
  }

  private void follow() {
    String oldStem = stem;
    stem = configuration.getText().strip().replaceFirst("\\.[^./\\\\]*$", "");
    List.of(verilog, header, palette).forEach(output -> output.follow(oldStem, stem));
  }
}
