package org.beamstep.io.transfer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.StagedFiles;
import org.beamstep.io.modes.ModeMatch;
import org.beamstep.io.modes.Rates;
import org.beamstep.io.modes.VideoModes;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.TimingSpec;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A checked import that has written nothing yet, so that it can be previewed.
 *
 * @param notes what was read and assumed, a sentence each
 * @param script a script to create beside the target, if it needs one
 */
public record ImportPlan(
    Path target, byte[] bytes, AdapterSpec result, List<String> notes, @Nullable Path script) {
  private static final String SCRIPT =
      "// The buffer starts with its imported contents. There is no init, which would paint over them.\n";

  public static ImportPlan of(ImportRequest request) throws InputException {
    return new Importer(request).plan();
  }

  /** The resulting timing, the standard mode that it is, if any, and the notes: a line each. */
  public List<String> summary() {
    TimingSpec t = result.timing();
    List<String> lines = new ArrayList<>();
    lines.add(
        Rates.describe(t)
            + "; "
            + t.columns()
            + " x "
            + t.rows()
            + " cells of "
            + t.cellWidth()
            + " x "
            + t.cellHeight()
            + " dots");
    lines.add(
        "Front porch, sync, back porch: "
            + t.hFront()
            + ", "
            + t.hSync()
            + ", "
            + t.hBack()
            + " dots; "
            + t.vFront()
            + ", "
            + t.vSync()
            + ", "
            + t.vBack()
            + " lines");
    ModeMatch nearest = VideoModes.nearest(t);
    if (nearest.differences().isEmpty()) {
      lines.add("This is " + nearest.describe() + ".");
    }
    lines.addAll(notes);
    return lines;
  }

  /** Writes all files or none, and returns them. */
  public List<Path> write() throws InputException {
    Path scriptFile = script;
    try (StagedFiles files = new StagedFiles()) {
      files.add(target, out -> out.write(bytes));
      if (scriptFile != null) {
        files.add(scriptFile, SCRIPT);
      }
      files.commit();
    }
    return scriptFile == null ? List.of(target) : List.of(target, scriptFile);
  }
}
