package org.beamstep.io.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.io.modes.ImportedTiming;
import org.beamstep.io.palette.PaletteFile;
import org.beamstep.io.palette.WordLayout;
import org.beamstep.io.transfer.FileExistsException;
import org.beamstep.io.transfer.ImportPlan;
import org.beamstep.io.transfer.ImportRequest;
import org.beamstep.io.transfer.ImportRequest.Existing;
import org.beamstep.io.ui.PreviewPage.Planner;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.resource.DisplayFiles;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;

/** The controls of the import page, and the request that they spell. */
final class ImportFields {
  private static final List<String> EXISTING =
      List.of(
          "Create it, and never overwrite",
          "Create it, or replace the whole file",
          "Change only the imported parts of an existing file");

  private final TimingFields timing;
  private final Text cellSize;
  private final Combo colorMode;
  private final Text palette;
  private final Combo layout;
  private final Text contents;
  private final Text target;
  private final Combo existing;

  ImportFields(Form form) {
    timing = new TimingFields(form);
    cellSize = form.text("Cell si&ze:", "Optional: the dots of one buffer location, such as 8x16");
    form.separator();
    palette =
        form.path(
            "&Palette file:",
            "Optional: $readmemh, COE, MIF or GPL",
            Browse.file(SWT.OPEN, "*.hex;*.mem;*.coe;*.mif;*.gpl"));
    layout =
        form.choice(
            "Palette &words:",
            SWT.READ_ONLY,
            Stream.concat(
                Stream.of("As their width suggests"),
                Stream.of(WordLayout.values()).map(WordLayout::label)));
    contents =
        form.path(
            "Memor&y image:",
            "Optional: the buffer's contents at reset",
            Browse.file(SWT.OPEN, "*.hex;*.mem;*.coe;*.mif;*.bin"));
    colorMode =
        form.choice(
            "Co&lor mode:",
            SWT.READ_ONLY,
            Stream.concat(
                Stream.of("Unchanged (indexed in a new file)"),
                Stream.of(ColorMode.values()).map(ColorMode::getLiteral)));
    form.separator();
    target =
        form.path(
            "&Configuration:",
            "project/name.display",
            Browse.file(SWT.SAVE, "*." + DisplayFiles.EXTENSION));
    existing = form.choice("&Action:", SWT.READ_ONLY, EXISTING.stream());
    existing.addListener(
        SWT.Modify,
        event -> {
          if (action() == Existing.UPDATE) {
            timing.keepIfUntouched();
          }
        });
  }

  void proposeNew(String path) {
    target.setText(path);
  }

  /** An existing configuration becomes the target only when the user chooses to change one. */
  void offerUpdate(String path) {
    String proposed = target.getText();
    existing.addListener(
        SWT.Modify,
        event -> {
          boolean update = action() == Existing.UPDATE;
          if (target.getText().equals(update ? proposed : path)) {
            target.setText(update ? path : proposed);
          }
        });
  }

  Path target() throws InputException {
    return WorkspacePaths.resolve(MissingInput.require(target.getText(), "Name the configuration"));
  }

  Planner<ImportPlan> planner() throws InputException {
    int[] cell = cellSize();
    Planner<Optional<ImportedTiming>> source = timing.read(cell[0]);
    Path paletteFile = optional(palette);
    Path contentsFile = optional(contents);
    layout.setEnabled(paletteFile != null);
    if (!timing.hasSource() && paletteFile == null && contentsFile == null) {
      throw new MissingInput("Choose a timing, a palette or a memory image");
    }
    WordLayout words =
        layout.getSelectionIndex() < 1 ? null : WordLayout.values()[layout.getSelectionIndex() - 1];
    ColorMode mode =
        colorMode.getSelectionIndex() < 1
            ? null
            : ColorMode.values()[colorMode.getSelectionIndex() - 1];
    Existing action = action();
    Path file = target();
    return () -> {
      Optional<ImportedTiming> read = source.plan();
      ImportedTiming imported = read.isPresent() ? read.get() : null;
      PaletteFile colors = paletteFile == null ? null : PaletteFile.read(paletteFile, words);
      try {
        return ImportPlan.of(
            new ImportRequest(
                file, action, imported, cell[0], cell[1], mode, colors, contentsFile));
      } catch (FileExistsException e) {
        throw e.withWayOut("choose another name or another action");
      }
    };
  }

  private Existing action() {
    return Existing.values()[Math.max(0, existing.getSelectionIndex())];
  }

  /** Width and height, with 0 for one that is not given. */
  private int[] cellSize() throws InputException {
    Matcher size =
        Pattern.compile("(?i)(?:([1-9]\\d{0,3})(?:\\h*[x\u00D7,\\h]\\h*([1-9]\\d{0,3}))?)?")
            .matcher(cellSize.getText().strip());
    if (!size.matches()) {
      throw new InputException(
          PreviewPage.FIELD, "write the cell size as a width, or as a width and a height: 8x16");
    }
    return IntStream.of(1, 2)
        .map(group -> Integer.parseInt(Objects.requireNonNullElse(size.group(group), "0")))
        .toArray();
  }

  private static @Nullable Path optional(Text field) throws InputException {
    return field.getText().isBlank() ? null : WorkspacePaths.resolve(field.getText());
  }
}
