package org.beamstep.io.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamstep.base.InputException;
import org.beamstep.io.load.Siblings;
import org.beamstep.io.modes.Modelines;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;

/** Writes a configuration for other tools. */
final class ExportPage extends PreviewPage<Export> {
  private final @Nullable IResource selected;
  private @Nullable ExportFields fields;

  ExportPage(@Nullable IResource selected) {
    super("Export a Display Configuration", "Choose the files to write, or copy the modeline.");
    this.selected = selected;
  }

  @Override
  protected void createFields(Form form) {
    ExportFields created = new ExportFields(form);
    fields = created;
    IResource resource = selected;
    IPath location = resource instanceof IFile ? resource.getLocation() : null;
    if (location != null) {
      Siblings.displayOf(location.toPath()).map(WorkspacePaths::show).ifPresent(created::propose);
    }
  }

  @Override
  protected Path configuration() throws InputException {
    return Objects.requireNonNull(fields).configuration();
  }

  @Override
  protected Planner<Export> planner() throws InputException {
    return Objects.requireNonNull(fields).planner();
  }

  @Override
  protected void show(Export export, Preview preview) {
    int[] palette = export.plan().palette();
    Objects.requireNonNull(fields).showModeline(Modelines.format(export.plan().spec().timing()));
    preview.show(
        export.summary(),
        IntStream.range(0, palette.length)
            .boxed()
            .collect(Collectors.toMap(index -> index, index -> palette[index])));
  }
}
