package org.beamstep.io.transfer;

import java.nio.file.Path;
import org.beamstep.io.modes.ImportedTiming;
import org.beamstep.io.palette.PaletteFile;
import org.beamstep.model.display.ColorMode;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What to import, and where to. A part that is null, or a cell size of 0, is left as it is.
 *
 * @param contents a memory image, which the configuration will name and not copy
 */
public record ImportRequest(
    Path target,
    Existing existing,
    @Nullable ImportedTiming timing,
    int cellWidth,
    int cellHeight,
    @Nullable ColorMode colorMode,
    @Nullable PaletteFile palette,
    @Nullable Path contents) {

  /** What becomes of a configuration that is already at the target. */
  public enum Existing {
    /** There must be none, or one that is the same as the result. */
    REFUSE,
    REPLACE,
    /** There must be one, and all of it stays but the imported parts. */
    UPDATE
  }
}
