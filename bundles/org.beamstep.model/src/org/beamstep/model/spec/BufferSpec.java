package org.beamstep.model.spec;

import java.util.List;
import org.beamstep.base.Rect;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The virtual screen and the refresh memories that hold it.
 *
 * @param memories never empty: with none in the file, one holds the whole buffer
 * @param contents the memory image that is loaded at reset, as the file names it
 */
public record BufferSpec(
    int width,
    int height,
    int lanes,
    boolean singlePort,
    List<MemorySpec> memories,
    @Nullable String contents) {
  public Rect bounds() {
    return new Rect(0, 0, width, height);
  }
}
