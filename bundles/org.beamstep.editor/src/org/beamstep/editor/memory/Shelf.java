package org.beamstep.editor.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beamstep.base.Limits;
import org.beamstep.base.Rect;
import org.beamstep.editor.boxes.Box;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Memory;
import org.beamstep.model.edit.ElementLabels;

/** The refresh memories laid side by side on one grid. */
record Shelf(List<Box> memories, Rect grid) {
  static Shelf of(Adapter adapter) {
    List<Box> boxes = new ArrayList<>();
    long total =
        Parts.memories(adapter).stream().mapToLong(memory -> side(memory.getWidth())).sum();
    int gap = (int) Math.min(Limits.CELLS, total / 20 + 1);
    Rect grid = new Rect(0, 0, 1, 1);
    for (Memory memory : Parts.memories(adapter)) {
      int x = boxes.isEmpty() ? 0 : Math.min(grid.width() + gap, 8 * Limits.CELLS);
      Rect bounds = new Rect(x, 0, side(memory.getWidth()), side(memory.getHeight()));
      boxes.add(new Box(memory, bounds, new ElementLabels().getText(memory)));
      grid = new Rect(0, 0, bounds.right(), Math.max(grid.height(), bounds.height()));
    }
    return new Shelf(boxes, grid);
  }

  /** The memory that most of a rectangle lies over, or that it is nearest to. */
  Box under(Rect bounds) {
    return Collections.max(
        memories,
        Comparator.comparingLong(
            memory ->
                (long) Math.min(memory.bounds().right(), bounds.right())
                    - Math.max(memory.bounds().x(), bounds.x())));
  }

  /** Keeps the grid within an int even for a faulty size. */
  private static int side(int cells) {
    return Math.max(1, Math.min(Limits.CELLS, cells));
  }
}
