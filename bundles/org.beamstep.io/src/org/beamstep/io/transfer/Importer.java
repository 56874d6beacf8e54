package org.beamstep.io.transfer;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.beamstep.base.InputException;
import org.beamstep.base.Limits;
import org.beamstep.base.Place;
import org.beamstep.base.Problem;
import org.beamstep.base.TextFiles;
import org.beamstep.io.load.Programs;
import org.beamstep.io.load.Siblings;
import org.beamstep.io.memory.MemoryImages;
import org.beamstep.io.modes.ImportedTiming;
import org.beamstep.io.palette.PaletteFile;
import org.beamstep.io.transfer.ImportRequest.Existing;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.Timing;
import org.beamstep.model.ops.PaletteOps;
import org.beamstep.model.ops.Stages;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.sim.script.Command;
import org.eclipse.jdt.annotation.Nullable;

/** Applies an import to a model in memory, and validates the result. */
final class Importer {
  private static final String SUFFIX = "." + DisplayFiles.EXTENSION;

  private final ImportRequest request;
  private final Path target;
  private final Adapter adapter;
  private final List<String> notes = new ArrayList<>();

  Importer(ImportRequest request) throws InputException {
    this.request = request;
    target = request.target();
    if (!fileName().toLowerCase(Locale.ROOT).endsWith(SUFFIX)) {
      throw new InputException(target, "a configuration's name ends with " + SUFFIX);
    }
    if (request.existing() == Existing.UPDATE) {
      // Errors of meaning may pass here, since the import may be what mends them.
      ParsedDisplay parsed = DisplayFiles.read(target);
      InputException.throwErrors(parsed.syntax());
      adapter = Objects.requireNonNull(parsed.adapter());
    } else {
      adapter = DisplayFactory.eINSTANCE.createAdapter();
      adapter.setName(baseName());
    }
  }

  ImportPlan plan() throws InputException {
    setTiming();
    setColors();
    Path contents = request.contents();
    if (contents != null) {
      // The validator would look for it through the target's folder, which may not exist yet.
      Stages.buffer(adapter).setContents(null);
    }
    validate();
    if (contents != null) {
      checkContents(contents, Specs.of(adapter));
      Stages.buffer(adapter).setContents(relative(contents));
    }
    byte[] bytes = DisplayFiles.toBytes(adapter);
    if (request.existing() == Existing.REFUSE
        && Files.exists(target)
        && !Arrays.equals(
            bytes, TextFiles.readBytes(target, Limits.CONFIGURATION_BYTES, "a configuration"))) {
      throw new FileExistsException(target, "this configuration exists");
    }
    Path script = contents == null ? null : scriptToCreate();
    return new ImportPlan(target, bytes, Specs.of(adapter), List.copyOf(notes), script);
  }

  private void setTiming() {
    ImportedTiming imported = request.timing();
    if (imported == null && adapter.getTiming() == null) {
      notes.add("No timing was given, so it is 640x480@60.");
    }
    Timing timing = Stages.timing(adapter);
    int cellWidth = timing.getCellWidth();
    int cellHeight = timing.getCellHeight();
    if (imported != null) {
      Stages.setTiming(adapter, imported.timing());
      if (request.existing() != Existing.UPDATE) {
        timing.setDescription(imported.origin());
      }
      notes.addAll(imported.notes());
      // Most notations know nothing of cells, and must not undo those of an existing file.
      if (timing.getCellWidth() * timing.getCellHeight() > 1) {
        cellWidth = timing.getCellWidth();
        cellHeight = timing.getCellHeight();
      }
    }
    timing.setCellWidth(request.cellWidth() == 0 ? cellWidth : request.cellWidth());
    timing.setCellHeight(request.cellHeight() == 0 ? cellHeight : request.cellHeight());
  }

  private void setColors() {
    ColorMode mode = request.colorMode();
    if (mode != null) {
      Stages.color(adapter).setMode(mode);
    }
    PaletteFile palette = request.palette();
    if (palette != null) {
      palette
          .colors()
          .forEach(
              (index, rgb) -> {
                if (rgb != 0
                    || !Sizes.isIndexed(adapter)
                    || PaletteOps.entry(adapter, index).isPresent()) {
                  PaletteOps.set(adapter, index, rgb);
                }
              });
      notes.add(
          "The palette was read as "
              + palette.notation()
              + ", and gives "
              + palette.colors().size()
              + " of the entries.");
    }
  }

  private void validate() throws InputException {
    // The lines of the result exist in no file yet, so an error names only the target.
    List<Problem> problems = DisplayFiles.parse(DisplayFiles.toText(adapter), target).problems();
    InputException.throwErrors(
        problems.stream()
            .filter(Problem::isError)
            .map(problem -> Problem.error(Place.of(target), "not imported: " + problem.message()))
            .toList());
    problems.forEach(problem -> notes.add("Warning: " + problem.message() + "."));
  }

  private void checkContents(Path contents, AdapterSpec result) throws InputException {
    BufferSpec buffer = result.buffer();
    int bits = result.color().cellBits();
    int given = MemoryImages.read(contents, bits, buffer.width() * buffer.height()).length;
    notes.add(
        "The memory image fills "
            + given
            + " of the "
            + buffer.width()
            + " x "
            + buffer.height()
            + " cells of "
            + bits
            + " bits, row by row.");
    if (Sizes.isIndexed(adapter) && result.color().entries().isEmpty()) {
      notes.add("The palette is all black: import one too, to see the contents.");
    }
  }

  private @Nullable Path scriptToCreate() throws InputException {
    Path script =
        Siblings.scriptOf(target)
            .orElse(target.resolveSibling(baseName() + "." + Siblings.SCRIPT_EXTENSION));
    if (!Files.exists(script)) {
      notes.add(
          script.getFileName() + " starts with no init, which would paint over the contents.");
      return script;
    }
    if (Programs.readScript(script).statements().stream()
        .anyMatch(statement -> statement.command() instanceof Command.Init)) {
      notes.add(
          "Warning: "
              + script.getFileName()
              + " runs init, which paints over the contents; remove it to see them.");
    }
    return null;
  }

  private String relative(Path file) throws InputException {
    Path folder = realFolder(target);
    Path absolute = realFolder(file).resolve(file.getFileName());
    Path path =
        Objects.equals(folder.getRoot(), absolute.getRoot())
            ? folder.relativize(absolute)
            : absolute;
    return path.toString().replace(File.separatorChar, '/');
  }

  /** With links resolved, since {@code ..} leaves a linked folder by its real parent. */
  private static Path realFolder(Path file) throws InputException {
    try {
      return file.toAbsolutePath().resolveSibling("").toFile().getCanonicalFile().toPath();
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  private String fileName() {
    return String.valueOf(target.getFileName());
  }

  private String baseName() {
    return fileName().substring(0, fileName().length() - SUFFIX.length());
  }
}
